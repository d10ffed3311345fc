import { Button } from '../button'
import { IntentForm } from '../form/intent-form'
import { TextField } from '../form/text-field'
import { useTranslator } from '../translate'
import { AccountPanel } from './account-panel'

/** The sign-in page, once the password was right and the second factor is due. */
export function CodeStep() {
  const t = useTranslator()
  return (
    <AccountPanel
      title={t('Enter your code')}
      description={t('Your account has a second factor. Open your authenticator app.')}
    >
      <IntentForm intent="enterCode">
        <TextField
          name="code"
          label={t('Code')}
          hint={t('Six digits. If you have lost your phone, enter a recovery code.')}
          autoComplete="one-time-code"
          autoCapitalize="none"
          spellCheck={false}
          required
        />
        <Button>{t('Sign in')}</Button>
      </IntentForm>
      <IntentForm intent="signOut" action="/account/sign-out">
        <Button variant="quiet">{t('Cancel')}</Button>
      </IntentForm>
    </AccountPanel>
  )
}
