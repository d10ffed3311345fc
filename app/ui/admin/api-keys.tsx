import type { SerializeFrom } from '@remix-run/node'
import type { listKeys } from '~/business/admin/keys'
import type { UnpackData } from '~/compose'
import { Badge } from '../badge'
import { Button } from '../button'
import { DateTime } from '../date-time'
import { IntentForm } from '../form/intent-form'
import { RadioGroup } from '../form/radio-group'
import { TextField } from '../form/text-field'
import { Notice } from '../notice'
import { ConfirmForm } from './confirm-form'

type ApiKey = SerializeFrom<UnpackData<typeof listKeys>>['keys'][number]

const ACCESS = [
  {
    value: 'read',
    label: 'Read only',
    hint: 'Sees orders, customers, products, stock and coupons. Suits bookkeeping.',
  },
  {
    value: 'write',
    label: 'Read and write',
    hint: 'Also changes them: it can ship, refund and delete. Suits a warehouse.',
  },
]

export function KeyRow({ id, name, ending, canWrite, createdAt, lastUsedAt }: ApiKey) {
  return (
    <li className="flex flex-wrap items-start justify-between gap-x-6 gap-y-2 py-4 first:pt-0 last:pb-0">
      <div className="min-w-0 wrap-anywhere">
        <p className="flex flex-wrap items-center gap-x-3 gap-y-1 font-semibold">
          {name}
          <Badge tone={canWrite ? 'brand' : 'neutral'}>
            {canWrite ? 'Read and write' : 'Read only'}
          </Badge>
        </p>
        <p className="mt-1 text-sm text-muted">
          Ends in <span className="font-mono">{ending}</span>. Created{' '}
          <DateTime value={createdAt} />.{' '}
          {lastUsedAt ? (
            <>
              Last used <DateTime value={lastUsedAt} format="dateTime" />.
            </>
          ) : (
            'Never used.'
          )}
        </p>
      </div>
      <ConfirmForm intent="revoke" hidden={{ id }} label="Revoke" confirmLabel="Yes, revoke">
        {`Any program that uses the key “${name}” is locked out at once. Webhooks that it added keep running until you delete them.`}
      </ConfirmForm>
    </li>
  )
}

export function NewKey({ name, token }: { name: string; token: string }) {
  return (
    <Notice tone="success" className="wrap-anywhere">
      <p>{`Created the key “${name}”. Copy it now: it is not shown again.`}</p>
      <p className="mt-1 font-mono select-all">{token}</p>
    </Notice>
  )
}

export function KeyForm() {
  return (
    <IntentForm intent="create" resetOnSuccess className="grid max-w-md gap-4">
      <TextField
        name="name"
        label="Name"
        hint="An order’s timeline shows it beside what the program did."
        autoComplete="off"
        required
      />
      <RadioGroup name="access" label="Access" options={ACCESS} defaultValue="read" />
      <Button className="justify-self-start">Create key</Button>
    </IntentForm>
  )
}
