import { formatCount } from '~/business/core/text/count'
import type { getCopyingPage } from '~/business/transfer'
import type { UnpackData } from '~/compose'
import { Button } from '../../button'
import { Card } from '../../card'
import { IntentForm } from '../../form/intent-form'
import { LiveProgress } from '../live-progress'

type CopyStatusProps = Pick<UnpackData<typeof getCopyingPage>, 'progress' | 'links'>

export function CopyStatus({ progress: { waiting, copied, failed }, links }: CopyStatusProps) {
  const done = copied + failed
  if (waiting > 0) {
    return (
      <Card title="Copying">
        <LiveProgress done={done} total={done + waiting}>
          {done} of {formatCount(done + waiting, 'picture')}
        </LiveProgress>
        <IntentForm intent="stop" className="mt-4">
          <Button variant="secondary">Stop</Button>
        </IntentForm>
      </Card>
    )
  }
  return (
    <Card
      title={links > 0 ? `${formatCount(links, 'picture')} on other sites` : 'No picture is a link'}
    >
      <p role="status" className="text-muted">
        {done > 0 && `Last time, ${copied} copied and ${failed} failed. `}
        {links > 0
          ? 'Copying goes on in the background. You can stop it, and go on later.'
          : 'Every product’s pictures are in this shop, and in its backups.'}
      </p>
      {links > 0 && (
        <IntentForm intent="start" className="mt-4">
          <Button>Copy pictures into the shop</Button>
        </IntentForm>
      )}
    </Card>
  )
}
