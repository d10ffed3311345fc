import { Button } from '../button'
import { Card } from '../card'
import { IntentForm } from '../form/intent-form'
import { TextField } from '../form/text-field'
import { Notice } from '../notice'
import { useTranslator } from '../translate'
import { KnownEmail, PasswordField } from './fields'

type EmailCardProps = { email: string; requestedEmail: string | null; canSendMail: boolean }

export function EmailCard({ email, requestedEmail, canSendMail }: EmailCardProps) {
  const t = useTranslator()
  return (
    <Card title={t('Email')}>
      <p className="mb-4 wrap-anywhere text-muted">{t('You sign in as {email}.', { email })}</p>
      {requestedEmail && (
        <Notice className="mb-4">
          <p className="wrap-anywhere">
            {canSendMail
              ? t('Follow the link that we sent to {email}.', { email: requestedEmail })
              : t('This shop cannot send email yet, so contact it for the link to {email}.', {
                  email: requestedEmail,
                })}
          </p>
          <IntentForm intent="cancelEmailChange" className="grid justify-items-start gap-2 pt-2">
            <Button variant="secondary" size="sm">
              {t('Cancel the change')}
            </Button>
          </IntentForm>
        </Notice>
      )}
      <IntentForm intent="changeEmail" resetOnSuccess>
        <TextField
          name="newEmail"
          label={t('New email')}
          hint={t(
            'Your orders come with you. Mail about one already placed still goes to the email it was placed with.',
          )}
          type="email"
          autoComplete="email"
          required
        />
        <KnownEmail email={email} />
        <PasswordField />
        <Button className="justify-self-start">{t('Change email')}</Button>
      </IntentForm>
    </Card>
  )
}
