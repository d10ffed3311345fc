import type { changeVariant, changeVariants } from '~/business/admin/products'
import { formatCount } from '~/business/core/text/count'
import type { UnpackData } from '~/compose'

const NO_CHANGE = 'Nothing was different, so nothing changed.'

const countVariants = (count: number): string => formatCount(count, 'variant')

function confirmRows({ changed, removed }: { changed: number; removed: number }): string {
  if (!removed) return changed ? `Updated ${countVariants(changed)}.` : NO_CHANGE
  return `Removed ${countVariants(removed)}${changed ? ` and updated ${formatCount(changed)}` : ''}.`
}

export function confirmVariants(done: UnpackData<typeof changeVariants>): string {
  switch (done.intent) {
    case 'updateVariants':
      return confirmRows(done)
    case 'addVariant':
      return `Added the variant ${done.name}.`
    case 'updateOptions':
      return done.optionNames.length > 0
        ? `The options are now: ${done.optionNames.join(', ')}.`
        : 'The product now has no options.'
    case 'scheduleSale':
      return `Set a sale on ${countVariants(done.changed)}.`
    case 'removeSale':
      return 'Removed the sale from every variant.'
    case 'assignImage':
      return `Gave the picture to ${countVariants(done.changed)}.`
  }
}

export function confirmVariant(done: UnpackData<typeof changeVariant>): string {
  if (done.intent === 'update') return confirmRows({ changed: Number(done.changed), removed: 0 })
  if (done.intent === 'delete') return confirmRows(done)
  const show = (units: number | null): string =>
    units === null ? 'not tracked' : formatCount(units)
  return `Stock went from ${show(done.before)} to ${show(done.after)}.`
}
