import { Button, ButtonLink } from '../../button'
import { Card } from '../../card'
import { IntentForm } from '../../form/intent-form'

export function RequirementCard({ isRequired, hasOwn }: { isRequired: boolean; hasOwn: boolean }) {
  return (
    <Card title="Second factor">
      <p className="mb-4 max-w-prose text-muted">
        {isRequired
          ? 'Everyone on the staff must have one. Whoever has none can do nothing but set it up.'
          : 'A code from a phone, besides the password. For now each person chooses. Once you require it, whoever has none can do nothing but set it up, even if they are signed in.'}
        {!hasOwn && ' Set up your own first.'}
      </p>
      <div className="flex flex-wrap items-start gap-3">
        {hasOwn && (
          <IntentForm intent={isRequired ? 'waiveSecondFactor' : 'requireSecondFactor'}>
            <Button variant={isRequired ? 'secondary' : 'primary'}>
              {isRequired ? 'Stop requiring it' : 'Require it of all staff'}
            </Button>
          </IntentForm>
        )}
        <ButtonLink to="/admin/second-factor" variant="secondary">
          {hasOwn ? 'Manage your own' : 'Set up your own'}
        </ButtonLink>
      </div>
    </Card>
  )
}
