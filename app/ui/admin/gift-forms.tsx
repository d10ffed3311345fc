import type { getGiftSettings } from '~/business/admin/gift'
import type { UnpackData } from '~/compose'
import { Button } from '../button'
import { RadioGroup } from '../form/radio-group'
import { Notice } from '../notice'
import { PathLink } from '../path-link'
import { Price } from '../price'
import { EditForm } from './edit-form'
import { MoneyField } from './money-field'

type Settings = UnpackData<typeof getGiftSettings>

export function GiftStatus({ promotion: { gift, threshold, wasDeleted } }: Settings) {
  if (wasDeleted)
    return <Notice tone="warning">The gift was deleted, so no one gets one. Choose another.</Notice>
  if (!gift) return <Notice tone="neutral">The promotion is off.</Notice>
  const link = (
    <PathLink to={`/admin/products/${gift.productId}/variants`} className="font-semibold underline">
      {gift.name}
    </PathLink>
  )
  if (gift.isDraft || gift.isSoldOut) {
    return (
      <Notice tone="warning">
        <p>
          {link} is {gift.isDraft ? 'a draft' : 'sold out'}, so no one gets it for now.
        </p>
      </Notice>
    )
  }
  return (
    <Notice>
      <p>
        {link} is given with orders from <Price amount={threshold} />.
      </p>
    </Notice>
  )
}

export function GiftForm({ q, promotion: { gift, threshold, version }, candidates }: Settings) {
  const choices = [...(gift ? [gift] : []), ...candidates.filter(({ id }) => id !== gift?.id)]
  const options = choices.map(({ id, name, sku, stock }) => ({
    value: id,
    label: name,
    hint: [sku, stock === null ? 'Stock not tracked' : `${stock.toLocaleString('en')} in stock`]
      .filter(Boolean)
      .join(' · '),
  }))
  return (
    <EditForm key={q} intent="update" version={version}>
      <RadioGroup
        name="giftVariantId"
        label="Gift"
        hint={
          candidates.length === 0
            ? 'No published product was found.'
            : 'Search to see other products.'
        }
        options={[{ value: '', label: 'No gift' }, ...options]}
        defaultValue={gift?.id ?? ''}
      />
      <MoneyField
        name="giftThreshold"
        label="Threshold"
        hint="The subtotal, after discount, that earns the gift."
        defaultAmount={threshold}
      />
      <Button className="justify-self-start">Save</Button>
    </EditForm>
  )
}
