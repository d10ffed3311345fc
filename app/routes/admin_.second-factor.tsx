// Outside the admin's frame, which is closed to whoever still owes a second factor.
import type { ActionFunctionArgs, LoaderFunctionArgs } from '@remix-run/node'
import { useActionData, useLoaderData } from '@remix-run/react'
import { changeSecondFactor, getSecondFactorPage } from '~/business/accounts'
import { AccountPanel } from '~/ui/account/account-panel'
import { adminMeta } from '~/ui/admin/admin-meta'
import { ManageFactor, StartForm } from '~/ui/admin/second-factor/factor-forms'
import { RecoveryCodes } from '~/ui/admin/second-factor/recovery-codes'
import { ScanStep } from '~/ui/admin/second-factor/scan-step'
import { Confirmation } from '~/ui/confirmation'
import { IntentForm } from '~/ui/form/intent-form'
import { PathLink } from '~/ui/path-link'
import { actionResponse, contextFrom, formFrom, loaderResponseOrThrow } from '~/web'

export const handle = { layout: 'admin' }

export const meta = () => adminMeta('Second factor')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getSecondFactorPage({}, await contextFrom(args)), args)

/** Recovery codes are in the reply and nowhere else, so they show once. */
export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await changeSecondFactor(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: (done) =>
      'recoveryCodes' in done ? null : `/admin/second-factor?done=${done.intent}`,
  })

const CONFIRMATIONS = new Map([
  ['cancel', 'The set-up is cancelled, and nothing has changed.'],
  ['turnOff', 'Your second factor is off. Signing in takes only your password.'],
])

export default function SecondFactorPage() {
  const { email, isOn, isRequired, codesLeft, draft } = useLoaderData<typeof loader>()
  const reply = useActionData<typeof action>()
  const done = reply?.success ? reply.data : null

  function chooseStep() {
    if (done && 'recoveryCodes' in done)
      return <RecoveryCodes codes={done.recoveryCodes} isNewFactor={done.intent === 'confirm'} />
    if (draft) return <ScanStep {...{ draft }} />
    return isOn ? (
      <ManageFactor {...{ email, isRequired, codesLeft }} />
    ) : (
      <StartForm {...{ email, isRequired }} />
    )
  }
  const wayOut =
    isRequired && !isOn ? (
      <IntentForm intent="signOut" action="/account/sign-out">
        <button className="link">Sign out</button>
      </IntentForm>
    ) : (
      <PathLink to="/admin" className="link">
        Back to the admin
      </PathLink>
    )
  return (
    <main className="page py-8">
      <AccountPanel title="Second factor" description={email} footer={wayOut}>
        <Confirmation messages={CONFIRMATIONS} />
        {chooseStep()}
      </AccountPanel>
    </main>
  )
}
