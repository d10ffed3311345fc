export const round = (value, digits = 0) =>
  value?.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits }) ??
  '–'

/** The ratio, and whether it meets its target. */
export function judge(ratio, { atLeast = 0, atMost = Infinity }) {
  if (!Number.isFinite(ratio)) return '–'
  return `${round(ratio, 2)}${ratio >= atLeast && ratio <= atMost ? '' : ' (missed)'}`
}

export function printRow(...cells) {
  console.log(`| ${cells.join(' | ')} |`)
}

export function printHead(title, ...columns) {
  console.log(`\n### ${title}\n`)
  printRow(...columns)
  printRow(...columns.map(() => '---'))
}
