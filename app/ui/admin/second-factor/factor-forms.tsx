import { formatCount } from '~/business/core/text/count'
import { KnownEmail, PasswordField } from '../../account/fields'
import { Button } from '../../button'
import { IntentForm } from '../../form/intent-form'
import { postIntent } from '../../form/post-intent'
import { Notice } from '../../notice'

type FactorProps = { email: string; isRequired: boolean }

const FEW_CODES = 2

export function StartForm({ email, isRequired }: FactorProps) {
  return (
    <IntentForm intent="start">
      {isRequired && (
        <Notice tone="warning">This shop requires a second factor. Set one up to go on.</Notice>
      )}
      <p className="text-muted">
        Signing in will take a code from your phone as well as your password, so a stolen password
        alone opens nothing. You need an authenticator app, or a password manager that makes codes.
      </p>
      <KnownEmail email={email} />
      <PasswordField label="Your password" />
      <Button>Set up a second factor</Button>
    </IntentForm>
  )
}

export function ManageFactor({
  email,
  isRequired,
  codesLeft,
}: FactorProps & { codesLeft: number }) {
  return (
    <IntentForm intent={['start', 'renewCodes', 'turnOff']}>
      <Notice tone={codesLeft > FEW_CODES ? 'info' : 'warning'}>
        {`Your second factor is on. You have ${formatCount(codesLeft, 'recovery code')} left.`}
      </Notice>
      <KnownEmail email={email} />
      <PasswordField label="Your password" />
      <Button variant="secondary" {...postIntent('start')}>
        Move to another phone or app
      </Button>
      <Button variant="secondary" {...postIntent('renewCodes')}>
        Replace my recovery codes
      </Button>
      {isRequired ? (
        <p className="text-sm text-muted">This shop requires it, so it cannot be turned off.</p>
      ) : (
        <Button variant="danger" {...postIntent('turnOff')}>
          Turn it off
        </Button>
      )}
    </IntentForm>
  )
}
