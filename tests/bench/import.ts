// Times the built `import` command on made-up catalogues, and notes its peak memory.
// npm run build && npx vite-node --config vitest.config.ts tests/bench/import.ts [VARIANTS...]
import { statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { writeCsv } from '~/business/transfer/write-csv'
import { createDatabase } from '../support/database'
import { runCommand } from '../support/server'

const SIZES = ['XS', 'S', 'M', 'L', 'XL']
const SENTENCE =
  '<p>Woven from <strong>linen</strong> and finished by hand, for crêpes and picnics.</p>'
// On Linux, `maxRSS` starts from the parent's, so the kernel's own mark for the process comes first.
const REPORT_USAGE = `import fs from 'node:fs'
process.on('exit', () => {
  const status = fs.existsSync('/proc/self/status') ? fs.readFileSync('/proc/self/status', 'utf8') : ''
  const usage = process.resourceUsage()
  console.error(JSON.stringify({ ...usage, maxRSS: /VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? usage.maxRSS }))
})`

const describe = (index: number) => `<h2>Item ${index}</h2>${SENTENCE.repeat(8)}`
const link = (index: number) => `https://images.example/${index}.jpg`
const repeat = <Row>(count: number, write: (index: number) => Row[]) =>
  Array.from({ length: count }, (_, index) => write(index)).flat()

const CATALOGUES = {
  'Shopify, 5 variants each': (variants: number, price: string) => [
    'Handle,Title,Body (HTML),Type,Option1 Name,Image Src,Option1 Value,Variant SKU,Variant Inventory Qty,Variant Price'.split(
      ',',
    ),
    ...repeat(variants / SIZES.length, (i) =>
      SIZES.map((size, n) => [
        `item-${i}`,
        ...(n === 0
          ? [`Item ${i}`, describe(i), `Type ${i % 40}`, 'Size', link(i)]
          : ['', '', '', '', '']),
        ...[size, `SKU-${i}-${size}`, 10, price],
      ]),
    ),
  ],
  'WooCommerce, 1 variant each': (variants: number, price: string) => [
    'ID,Type,SKU,Name,Description,Categories,Images,Stock,Regular price'.split(','),
    ...repeat(variants, (i) => [
      [i + 1, 'simple', `SKU-${i}`, `Item ${i}`, describe(i), `Type ${i % 40}`, link(i), 10, price],
    ]),
  ],
}

async function measure(rows: (string | number)[][], env: { DATA_DIR: string }) {
  const file = join(env.DATA_DIR, 'catalogue.csv')
  writeFileSync(file, writeCsv(rows))
  const NODE_OPTIONS = `--import=data:text/javascript,${encodeURIComponent(REPORT_USAGE)}`
  const start = performance.now()
  const { code, stdout, stderr } = await runCommand(['import', file, '--json'], {
    ...env,
    NODE_OPTIONS,
  })
  const seconds = (performance.now() - start) / 1000
  if (code !== 0) throw new Error(stderr)

  const { variants, created, updated } = JSON.parse(stdout)
  if (variants !== rows.length - 1) throw new Error(`Only ${variants} variants were imported.`)
  const usage = JSON.parse(stderr.trim().split('\n').at(-1) ?? '')
  return {
    ...{ variants, created, updated },
    'file MB': Math.round(statSync(file).size / 1e6),
    seconds: Number(seconds.toFixed(1)),
    'CPU seconds': Number(((usage.userCPUTime + usage.systemCPUTime) / 1e6).toFixed(1)),
    'peak MB': Math.round((usage.maxRSS * 1024) / 1e6),
  }
}

const asked = process.argv.slice(2).map(Number).filter(Boolean)
const counts = asked.length > 0 ? asked : [12_500, 25_000, 50_000]
for (const [name, generate] of Object.entries(CATALOGUES)) {
  const results = []
  for (const count of counts) {
    const { env, remove } = await createDatabase()
    results.push(await measure(generate(count, '19.99'), env))
    // The largest again, with every price changed.
    if (count === Math.max(...counts)) results.push(await measure(generate(count, '24.99'), env))
    await remove()
  }
  console.log(name)
  console.table(results)
}
