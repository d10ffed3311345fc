import { useActionData } from '@remix-run/react'
import { AddressText } from '../order/address-text'
import { Button } from '../button'
import { Card } from '../card'
import { AddressFields, type AddressChoices } from '../checkout/address-fields'
import { FoldedForm } from '../form/folded-form'
import { IntentForm } from '../form/intent-form'
import { isRefusal } from '../form/refusal'
import { useTranslator } from '../translate'
import type { SavedAddress } from './saved-address'

type AddressCardProps = SavedAddress & { choices: AddressChoices }

export function AddressCard({ id, address, lines, choices }: AddressCardProps) {
  const t = useTranslator()
  const reply = useActionData<unknown>()
  const isRefused = isRefusal(reply) && reply.values?.addressId === String(id)
  return (
    <Card aria-label={lines.join(', ')}>
      <div className="flex items-start justify-between gap-4">
        <AddressText
          {...{ lines, address }}
          className="min-w-0 wrap-anywhere *:first:font-semibold"
        />
        <IntentForm intent="remove" hidden={{ addressId: id }} className="grid shrink-0">
          <Button variant="quiet" size="sm">
            {t('Remove')}
          </Button>
        </IntentForm>
      </div>
      <FoldedForm summary={t('Edit')} open={isRefused}>
        <IntentForm intent="update" hidden={{ addressId: id }}>
          <AddressFields address={address} {...choices} />
          <Button className="justify-self-start">{t('Save changes')}</Button>
        </IntentForm>
      </FoldedForm>
    </Card>
  )
}
