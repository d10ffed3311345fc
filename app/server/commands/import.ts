import { createReadStream } from 'node:fs'
import { readFile, stat } from 'node:fs/promises'
import { importCatalog } from '~/business/transfer'
import type { ImportReport } from '~/business/transfer/import-catalog'
import { FILE_TOO_LARGE, MAX_FILE_BYTES } from '~/business/transfer/limits'
import { isExpectedError } from '~/compose'
import { loadConfig } from '../config'
import { openShop } from '../open-shop'

export interface ImportFlags {
  dryRun?: boolean
  json?: boolean
  currency?: string
  map?: string[]
  encoding?: string
  decimal?: string
}

const PROGRESS_MILLISECONDS = 2000
const FORMAT_NAMES = { shopify: 'Shopify', woocommerce: 'WooCommerce' }

/** The flag that answers a problem, by the field that the problem names. */
const HINTS: Record<string, string> = {
  columns: `Give --map once for each column, with its English Shopify or WooCommerce header:
  --map "YOUR HEADER=Name" --map "YOUR HEADER=Regular price"`,
  encoding: 'Name it with a flag such as --encoding windows-1251.',
}

export async function runImport(path: string, flags: ImportFlags): Promise<void> {
  const { dryRun, currency, encoding, decimal } = flags
  const request = {
    ...{ dryRun, currency, encoding },
    decimalMark: decimal && (decimal === 'comma' ? ',' : '.'),
    columns: flags.map?.map(parseMapping),
    file: await readInput(path),
  }
  const shop = await openShop(loadConfig('shop'))
  try {
    const context = await shop.createSystemContext('Command line')
    const result = await importCatalog(request, { ...context, onProgress: createProgressPrinter() })
    if (!result.success) throw new Error(result.errors.map(explainError).join('\n'))

    const report = result.data
    const text = flags.json ? formatJson(report) : formatText(report, dryRun)
    // A pipe takes a long report bit by bit, and a failure below would cut it short.
    await new Promise((resolve) => process.stdout.write(`${text}\n`, resolve))
    const [first] = report.skipped
    if (first && report.products === 0) {
      throw new Error(`No row could be imported. Row ${first.row}: ${first.reason}`)
    }
  } finally {
    await shop.close()
  }
}

function parseMapping(mapping: string): [string, string] {
  const at = mapping.lastIndexOf('=')
  if (at < 1) throw new Error(`--map “${mapping}” must look like --map "YOUR HEADER=Name".`)
  return [mapping.slice(0, at), mapping.slice(at + 1).trim()]
}

/** A pipe has no size to check beforehand, so reading also stops one byte past the limit. */
async function readInput(path: string): Promise<Buffer> {
  const stats = await stat(path).catch((cause: NodeJS.ErrnoException) => {
    throw cause.code === 'ENOENT' ? new Error(`There is no file at ${path}.`) : cause
  })
  if (stats.isDirectory()) throw new Error(`${path} is a folder. Name a CSV file.`)
  if (stats.size > MAX_FILE_BYTES) throw new Error(FILE_TOO_LARGE)
  if (stats.isFile()) return readFile(path)
  return Buffer.concat(await createReadStream(path, { end: MAX_FILE_BYTES }).toArray())
}

function createProgressPrinter() {
  let printedAt = performance.now()
  return (done: number, total: number) => {
    if (done === total || performance.now() - printedAt < PROGRESS_MILLISECONDS) return
    printedAt = performance.now()
    console.error(`${done} of ${total} products…`)
  }
}

function explainError(error: Error): string {
  if (!isExpectedError(error)) {
    return `The import stopped: ${error.message}\nNo product is half written, and it is safe to run it again.`
  }
  return [error.message, HINTS[error.path[0] ?? '']].filter(Boolean).join('\n')
}

function formatJson({ products, variants, created, updated, skipped, warnings }: ImportReport) {
  return JSON.stringify({ products, variants, created, updated, skipped, warnings }, null, 2)
}

function formatText(report: ImportReport, dryRun = false) {
  const { format, currency, products, variants, created, updated, unchanged, skipped } = report
  const changes = report.changes.map(({ row, name, isNew, changes }) =>
    isNew ? `Row ${row}: create “${name}”` : `Row ${row}: update “${name}” (${changes.join(', ')})`,
  )
  return [
    ...(dryRun ? changes : []),
    ...skipped.map(({ row, reason }) => `Row ${row}: skipped. ${reason}`),
    ...report.warnings.map((warning) => `Warning: ${warning}`),
    `${FORMAT_NAMES[format]} file, prices in ${currency}. Products: ${products}. Variants: ${variants}.`,
    `Created: ${created}. Updated: ${updated}. Unchanged: ${unchanged}. Rows skipped: ${skipped.length}.`,
    ...(dryRun ? ['This was a dry run, so nothing was written.'] : []),
  ].join('\n')
}
