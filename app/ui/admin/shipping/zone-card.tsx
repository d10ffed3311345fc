import type { listZones } from '~/business/admin/shipping'
import { formatCount } from '~/business/core/text/count'
import type { UnpackData } from '~/compose'
import { ButtonLink } from '../../button'
import { Card } from '../../card'
import { Notice } from '../../notice'
import { Price } from '../../price'

type Zone = UnpackData<typeof listZones>['zones'][number]

function describeArea({ countryNames, regionNames, postalCodes }: Zone): string {
  const countries = countryNames.join(', ') || 'Every country that no other zone names'
  const parts = [regionNames.join(', '), postalCodes && `postcodes ${postalCodes}`].filter(Boolean)
  return parts.length > 0 ? `${countries}: ${parts.join('; ')}` : countries
}

function describeTerms({ pickupPlace, weights, minDays, maxDays }: Zone['methods'][number]) {
  const from = minDays === maxDays ? '' : `${minDays} to `
  const days = maxDays !== null && from + formatCount(maxDays, 'working day')
  return [pickupPlace && 'Pickup', weights, days].filter(Boolean).join(' · ')
}

export function WeightGaps({ zone }: { zone: Zone }) {
  if (zone.weightGaps.length === 0) return null
  return <Notice>No method here takes a cart that weighs {zone.weightGaps.join(', or ')}.</Notice>
}

export function ZoneCard({ zone }: { zone: Zone }) {
  const edit = (
    <ButtonLink
      to={`/admin/shipping/${zone.id}`}
      variant="secondary"
      size="sm"
      aria-label={`Edit ${zone.name}`}
    >
      Edit
    </ButtonLink>
  )
  return (
    <Card title={zone.name} actions={edit}>
      <p className="-mt-2 mb-3 text-sm text-muted">{describeArea(zone)}</p>
      {zone.methods.length === 0 && (
        <Notice tone="warning">This zone has no shipping method, so no one in it can order.</Notice>
      )}
      {zone.methods.length > 0 && zone.methods.every(({ pickupPlace }) => pickupPlace) && (
        <Notice className="mb-3">
          Buyers here can only pick up. To deliver too, add a method to this zone.
        </Notice>
      )}
      <ul className="not-last:mb-4">
        {zone.methods.map((method) => (
          <li
            key={method.id}
            className="flex justify-between gap-4 border-t border-line py-2.5 last:pb-0"
          >
            <span className="min-w-0">
              {method.name}
              <span className="block text-sm text-muted">{describeTerms(method)}</span>
            </span>
            <span className="text-right">
              <Price amount={method.price} />
              {method.freeFrom !== null && (
                <span className="text-muted">
                  , free from <Price amount={method.freeFrom} />
                </span>
              )}
            </span>
          </li>
        ))}
      </ul>
      <WeightGaps zone={zone} />
    </Card>
  )
}
