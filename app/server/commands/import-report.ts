// The import's report, as the command line prints it.
import { formatCount } from '~/business/core/text/count'
import type { CustomerReport } from '~/business/transfer/customers/import-customers'
import { FORMAT_NAMES } from '~/business/transfer/format-names'
import type { ImportReport } from '~/business/transfer/import-catalog'
import type { FileReport } from '~/business/transfer/import-file'

export function formatJson(report: FileReport): string {
  const { created, updated, skipped, leftOut } = report
  const common = { created, updated, skipped, warnings: listWarnings(report), leftOut }
  if ('customers' in report) {
    const { customers, addresses } = report
    return JSON.stringify({ products: 0, variants: 0, customers, addresses, ...common }, null, 2)
  }
  const { products, variants, values } = report
  const changes = values.flatMap(({ shown }) => shown)
  return JSON.stringify({ products, variants, ...common, changes }, null, 2)
}

export function formatText(report: FileReport, dryRun = false): string {
  const { created, updated, unchanged, skipped } = report
  return [
    ...(!dryRun ? [] : 'customers' in report ? listPeople(report) : listPreview(report)),
    ...skipped.map(({ row, reason }) => `Row ${row}: skipped. ${reason}`),
    ...listWarnings(report).map((warning) => `Warning: ${warning}`),
    describeFile(report),
    `Created: ${created}. Updated: ${updated}. Unchanged: ${unchanged}. Rows skipped: ${skipped.length}.`,
    ...(dryRun ? ['This was a dry run, so nothing was written.'] : []),
  ].join('\n')
}

function describeFile(report: FileReport): string {
  if ('customers' in report) {
    return `Customer file. Customers: ${report.customers}. New addresses: ${report.addresses}. No mail is sent.`
  }
  const { format, currency, products, variants } = report
  return `${FORMAT_NAMES[format]} file, prices in ${currency}. Products: ${products}. Variants: ${variants}.`
}

function listPeople({ changes }: CustomerReport): string[] {
  return changes.map(
    ({ row, name, email, isNew }) =>
      `Row ${row}: ${isNew ? 'create' : 'add an address to'} “${name}”, ${email}`,
  )
}

function listPreview({ values, changes }: ImportReport): string[] {
  return [
    ...values.flatMap(({ kind, count, shown }) => [
      ...shown.map(
        ({ row, product, field, from, to }) =>
          `Row ${row}: update “${product}”: ${field} ${from} → ${to}`,
      ),
      ...(count > shown.length
        ? [`…and ${formatCount(count - shown.length, `more ${kind} change`)}.`]
        : []),
    ]),
    ...changes.filter(({ isNew }) => isNew).map(({ row, name }) => `Row ${row}: create “${name}”`),
  ]
}

function listWarnings(report: FileReport): string[] {
  const { warnings, leftOut } = report
  const linkedImages = 'customers' in report ? 0 : report.linkedImages
  const columns = leftOut.map(
    (each) => `Left out ${formatCount(each.count, 'value')} of “${each.column}”: ${each.reason}.`,
  )
  const pictures = `Pictures are still links to another site (${linkedImages}). Run “molecule-shop copy-images”, or press the button under Import and export in the admin, to copy them into the shop.`
  return [...warnings, ...columns, ...(linkedImages > 0 ? [pictures] : [])]
}
