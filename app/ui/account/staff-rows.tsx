import type { SerializeFrom } from '@remix-run/node'
import type { invite } from '~/business/accounts/staff/invitations'
import type { getStaffPage } from '~/business/admin/staff'
import type { UnpackData } from '~/compose'
import { ConfirmForm } from '../admin/confirm-form'
import { Badge } from '../badge'
import { Button } from '../button'
import { DateTime } from '../date-time'
import { IntentForm } from '../form/intent-form'
import { Notice } from '../notice'

type StaffPage = SerializeFrom<UnpackData<typeof getStaffPage>>

const ROW = 'flex flex-wrap items-start justify-between gap-x-6 gap-y-2 py-4 first:pt-0 last:pb-0'

export function StaffRow({ id, name, email, role, hasSecondFactor }: StaffPage['staff'][number]) {
  return (
    <li className={ROW}>
      <div className="min-w-0 wrap-anywhere">
        <p className="font-semibold">{name}</p>
        <p className="text-sm text-muted">{email}</p>
        <p className="mt-1">
          <Badge tone={hasSecondFactor ? 'success' : 'neutral'}>
            {hasSecondFactor ? 'Second factor on' : 'No second factor'}
          </Badge>
        </p>
      </div>
      {role === 'owner' ? (
        <Badge tone="brand">Owner</Badge>
      ) : (
        <div className="flex flex-wrap items-start gap-3">
          {hasSecondFactor && (
            <ConfirmForm
              intent="clearSecondFactor"
              hidden={{ userId: id }}
              label="Clear second factor"
              confirmLabel="Yes, clear it"
            >
              {`${name} is signed out, and their password alone then signs in. Be sure that it is they who asked.`}
            </ConfirmForm>
          )}
          <ConfirmForm
            intent="remove"
            hidden={{ userId: id }}
            label="Remove"
            confirmLabel="Yes, remove"
          >
            {`${name} is signed out at once, and keeps a customer’s account.`}
          </ConfirmForm>
        </div>
      )}
    </li>
  )
}

export function InvitationRow({ email, expiresAt }: StaffPage['invitations'][number]) {
  return (
    <li className={ROW}>
      <div className="min-w-0 wrap-anywhere">
        <p className="font-semibold">{email}</p>
        <p className="text-sm text-muted">
          Invited, until <DateTime value={expiresAt} />
        </p>
      </div>
      <IntentForm intent="withdraw" hidden={{ email: email ?? '' }}>
        <Button variant="secondary" size="sm">
          Withdraw
        </Button>
      </IntentForm>
    </li>
  )
}

export function InvitationNote({ email, url }: UnpackData<typeof invite>) {
  return (
    <Notice tone="success" className="mb-4 wrap-anywhere">
      {url ? (
        <>
          <p>{`The shop cannot send email yet, so pass this link to ${email} yourself:`}</p>
          <p className="font-mono select-all">{url}</p>
        </>
      ) : (
        `The invitation is on its way to ${email}.`
      )}
    </Notice>
  )
}
