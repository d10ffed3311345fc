import { MAX_LENGTHS } from '~/business/catalog/limits'
import { UnusableRow } from '../notes'

const NAMES: Record<string, string> = {
  sku: 'SKU',
  taxClass: 'tax class',
  responsiblePerson: 'responsible person',
  safetyInformation: 'safety information',
}

/** Whatever is imported must fit the admin's forms, or it could not be edited there. */
export function checkLength(
  field: keyof typeof MAX_LENGTHS,
  text: string | null | undefined,
): void {
  const max = MAX_LENGTHS[field]
  if (text && text.length > max) {
    throw new UnusableRow(
      `There are more than ${max.toLocaleString('en')} characters in its ${NAMES[field] ?? field}.`,
    )
  }
}
