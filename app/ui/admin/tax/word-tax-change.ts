import type { changeTax } from '~/business/admin/tax'
import type { UnpackData } from '~/compose'

const PARTS_PER_PERCENT = 10_000

export function wordTaxChange(done: UnpackData<typeof changeTax>): string {
  if (done.intent === 'delete') return 'Deleted the rate.'
  if (done.intent === 'deleteCountry') return 'Deleted all of the country’s rates.'
  if (done.intent === 'chargeNoTax') return 'Noted that you charge no tax.'
  const place = [done.region, done.country].filter(Boolean).join(', ')
  const verb = done.intent === 'create' ? 'Added' : 'Saved'
  return `${verb} the rate of ${done.rate / PARTS_PER_PERCENT}% for ${place}.`
}
