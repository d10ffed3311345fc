import { formatCount } from '~/business/core/text/count'
import { Button } from '../../button'
import { IntentForm } from '../../form/intent-form'
import { Notice } from '../../notice'

export function WebhookNotices({ paused, failing }: { paused: boolean; failing: number }) {
  return (
    <>
      {paused && (
        <Notice tone="warning" title="This webhook is paused">
          Its events are kept for 30 days, and sent when you resume it.
        </Notice>
      )}
      {failing > 0 && (
        <Notice tone="danger" title={`${formatCount(failing, 'event')} could not be delivered`}>
          <IntentForm intent="retryAll" className="mt-2">
            <Button variant="secondary" size="sm">
              Try again now
            </Button>
          </IntentForm>
        </Notice>
      )}
    </>
  )
}
