import { Checkbox } from '../form/checkbox'
import { TextField } from '../form/text-field'
import { useTranslator } from '../translate'

export function NameField({ defaultValue }: { defaultValue?: string }) {
  const t = useTranslator()
  return (
    <TextField
      name="name"
      label={t('Name')}
      autoComplete="name"
      defaultValue={defaultValue}
      required
    />
  )
}

export function EmailField() {
  const t = useTranslator()
  return <TextField name="email" label={t('Email')} type="email" autoComplete="username" required />
}

export function PasswordField({ label }: { label?: string }) {
  const t = useTranslator()
  return (
    <TextField
      name="password"
      label={label ?? t('Password')}
      type="password"
      autoComplete="current-password"
      required
    />
  )
}

export function NewPasswordField({ label }: { label?: string }) {
  const t = useTranslator()
  return (
    <TextField
      name="newPassword"
      label={label ?? t('Password')}
      hint={t('At least 8 characters.')}
      type="password"
      autoComplete="new-password"
      required
    />
  )
}

export function GiftField({ defaultChecked }: { defaultChecked?: boolean }) {
  const t = useTranslator()
  return (
    <Checkbox
      name="wantsGift"
      label={t('Add a free gift to my orders')}
      hint={t('When the shop has one, and the order qualifies.')}
      defaultChecked={defaultChecked}
    />
  )
}

/** Lets a password manager file a new password under the right account. It is not sent. */
export function KnownEmail({ email }: { email: string }) {
  return <input hidden readOnly type="email" autoComplete="username" value={email} />
}
