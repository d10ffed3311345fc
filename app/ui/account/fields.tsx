import { Checkbox } from '../form/checkbox'
import { TextField } from '../form/text-field'

export function NameField({ defaultValue }: { defaultValue?: string }) {
  return (
    <TextField name="name" label="Name" autoComplete="name" defaultValue={defaultValue} required />
  )
}

export function EmailField() {
  return <TextField name="email" label="Email" type="email" autoComplete="username" required />
}

export function PasswordField({ label = 'Password' }: { label?: string }) {
  return (
    <TextField
      name="password"
      label={label}
      type="password"
      autoComplete="current-password"
      required
    />
  )
}

export function NewPasswordField({ label = 'Password' }: { label?: string }) {
  return (
    <TextField
      name="newPassword"
      label={label}
      hint="At least 8 characters."
      type="password"
      autoComplete="new-password"
      required
    />
  )
}

export function GiftField({ defaultChecked }: { defaultChecked?: boolean }) {
  return (
    <Checkbox
      name="wantsGift"
      label="Add a free gift to my orders"
      hint="When the shop has one, and the order qualifies."
      defaultChecked={defaultChecked}
    />
  )
}

/** Lets a password manager file a new password under the right account. It is not sent. */
export function KnownEmail({ email }: { email: string }) {
  return <input hidden readOnly type="email" autoComplete="username" value={email} />
}
