import type { ActionFunctionArgs, LoaderFunctionArgs } from '@remix-run/node'
import { useActionData, useLoaderData } from '@remix-run/react'
import { changeStaff, getStaffPage } from '~/business/admin/staff'
import { InvitationNote, InvitationRow, StaffRow } from '~/ui/account/staff-rows'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { RequirementCard } from '~/ui/admin/second-factor/requirement-card'
import { Button } from '~/ui/button'
import { Card } from '~/ui/card'
import { IntentForm } from '~/ui/form/intent-form'
import { TextField } from '~/ui/form/text-field'
import { actionResponse, contextFrom, formFrom, loaderResponseOrThrow } from '~/web'

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getStaffPage({}, await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await changeStaff(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: ({ intent }) => (intent === 'invite' ? null : '/admin/staff'),
    confirm(done) {
      switch (done.intent) {
        case 'invite':
          return `Invited ${done.email}.`
        case 'withdraw':
          return `Withdrew the invitation to ${done.email}.`
        case 'remove':
          return `Removed ${done.name} from the staff.`
        case 'clearSecondFactor':
          return `Cleared the second factor of ${done.name}, and signed them out.`
        case 'requireSecondFactor':
          return `A second factor is now required. Staff who have yet to set one up: ${done.without}.`
        case 'waiveSecondFactor':
          return 'A second factor is no longer required. Those who have one keep it.'
      }
    },
  })

export const meta = () => adminMeta('Staff')

export default function StaffPage() {
  const { staff, invitations, secondFactor } = useLoaderData<typeof loader>()
  const reply = useActionData<typeof action>()
  return (
    <AdminPage
      title="Staff"
      description="Staff run the shop with you. Only you can add or remove them."
    >
      <Card title="People">
        <ul className="divide-y divide-line">
          {staff.map((person) => (
            <StaffRow key={person.id} {...person} />
          ))}
          {invitations.map((invitation) => (
            <InvitationRow key={invitation.email} {...invitation} />
          ))}
        </ul>
      </Card>
      <Card title="Invite someone">
        {reply?.success && reply.data.intent === 'invite' && <InvitationNote {...reply.data} />}
        <IntentForm intent="invite" resetOnSuccess className="grid max-w-md gap-4">
          <TextField
            name="email"
            type="email"
            label="Email"
            hint="They get a link that works once, for seven days."
            autoComplete="off"
            required
          />
          <Button className="justify-self-start">Invite</Button>
        </IntentForm>
      </Card>
      <RequirementCard {...secondFactor} />
    </AdminPage>
  )
}
