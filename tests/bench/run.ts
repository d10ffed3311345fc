// `npm run bench`. It prints the tables of docs/performance.md.
import os from 'node:os'
import { Argument, Command } from 'commander'
import { onPostgres } from '../support/database'
import { compareInstances, compareSizes } from './at-scale'
import { compareProcesses, compareRates } from './beside-vendure'
import { runBusyDay } from './busy-day'
import { benchmarkCompositions } from './compose'
import { measureInBrowser } from './in-browser'
import { compareRelevance } from './relevance'
import { judge, printHead, printRow, round } from './report'
import { measureReports } from './reports'
import { compareSearchSizes } from './search-at-scale'

async function compareCompositions({ seconds }) {
  const rates = await benchmarkCompositions(seconds)
  const [ours] = Object.values(rates)
  printHead('The product page’s composition', 'Library', 'Runs a second', 'Ours ÷ it')
  for (const [name, rate] of Object.entries(rates)) {
    printRow(
      name,
      round(rate),
      judge(ours / rate, { atLeast: name.startsWith('composable-functions') ? 2 : 0 }),
    )
  }
}

const needsPostgres = (part) => (options) =>
  onPostgres ? part(options) : console.log('\nSkipped a part that needs TEST_DATABASE_URL.')

const PARTS = {
  'busy-day': runBusyDay,
  rates: compareRates,
  process: compareProcesses,
  compose: compareCompositions,
  sqlite: (options) => compareSizes(options, false),
  postgres: needsPostgres((options) => compareSizes(options, true)),
  relevance: compareRelevance,
  'search-sqlite': (options) => compareSearchSizes(options, false),
  'search-postgres': needsPostgres((options) => compareSearchSizes(options, true)),
  reports: measureReports,
  instances: needsPostgres(compareInstances),
  browser: measureInBrowser,
}

const program = new Command('npm run bench --')
  .addArgument(
    new Argument('[parts...]', 'all of them, if none is named').choices(Object.keys(PARTS)),
  )
  .option('--seconds <n>', 'the length of each run; the warm-up is twice that', Number, 5)
  .option('--peer <url>', 'where Vendure answers, on loopback')
  .option('--peer-login <name:password>', 'its administrator, who stocks up for the checkouts')
  .option(
    '--peer-script <file>',
    'starts Vendure with this script, to measure its start and memory too',
  )
  .parse()

const options = program.opts()
if (!(options.seconds > 0 && options.seconds <= 600))
  program.error('--seconds takes a number up to 600.')
if (options.peerScript && !options.peer) program.error('--peer-script needs --peer.')
if (options.peer && !/^http:\/\/(127\.0\.0\.1|localhost|\[::1\]):\d+$/.test(options.peer)) {
  program.error('--peer takes a loopback address, such as http://127.0.0.1:4100.')
}

const memory = round(os.totalmem() / 2 ** 30)
console.log(
  `${os.availableParallelism()} cores of ${os.cpus()[0].model}, ${memory} GiB, Node ${process.version}`,
)
console.log('“(missed)” marks a ratio that falls short of this project’s own aim.')
for (const name of program.args.length > 0 ? program.args : Object.keys(PARTS))
  await PARTS[name](options)
