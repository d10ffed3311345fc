import { useActionData } from '@remix-run/react'
import type { ComponentProps } from 'react'
import { Button } from '../button'
import { Card } from '../card'
import { AddressFields } from '../checkout/address-fields'
import { FoldedForm } from '../form/folded-form'
import { IntentForm } from '../form/intent-form'
import { isRefusal } from '../form/refusal'
import type { SavedAddress } from './saved-address'

type AddressCardProps = SavedAddress & Pick<ComponentProps<typeof AddressFields>, 'countries'>

export function AddressCard({ id, address, lines, countries }: AddressCardProps) {
  const reply = useActionData<unknown>()
  const isRefused = isRefusal(reply) && reply.values?.addressId === String(id)
  return (
    <Card aria-label={lines.join(', ')}>
      <div className="flex items-start justify-between gap-4">
        <p className="min-w-0 wrap-anywhere whitespace-pre-line first-line:font-semibold">
          {lines.join('\n')}
        </p>
        <IntentForm intent="remove" hidden={{ addressId: id }} className="grid shrink-0">
          <Button variant="quiet" size="sm">
            Remove
          </Button>
        </IntentForm>
      </div>
      <FoldedForm summary="Edit" open={isRefused}>
        <IntentForm intent="update" hidden={{ addressId: id }}>
          <AddressFields address={address} countries={countries} />
          <Button className="justify-self-start">Save changes</Button>
        </IntentForm>
      </FoldedForm>
    </Card>
  )
}
