// Each command is loaded when it is called, so that none pays for another's libraries.
import { Command, Option } from 'commander'
import { description, version } from '../../package.json'
import { tuneEngine } from './tune-engine'

tuneEngine()

const loadFrontEnd = async () => (await import('./http/front-end')).loadBuiltFrontEnd()

const program = new Command('molecule-shop')
  .description(description)
  .version(version)
  .showHelpAfterError()

program
  .command('demo')
  .description('run a sample shop in ./data/demo, with a test payment method and the inspector')
  .action(async () => (await import('./commands/demo')).runDemo(await loadFrontEnd()))

program
  .command('serve')
  .description('run a real shop in ./data/shop')
  .action(async () => (await import('./commands/serve')).runServe(await loadFrontEnd()))

program
  .command('import')
  .description('load products or customers from a Shopify or WooCommerce export')
  .argument('<file>', 'a CSV file or an .xlsx workbook')
  .option('--dry-run', 'say what would be created, updated and skipped, and write nothing')
  .option('--json', 'print the report as JSON')
  .option('--currency <code>', 'the currency of a shop with no products; otherwise it must match')
  .option(
    '--map <header=column>',
    'read a header as a standard one, such as "Preis=Regular price"; once for each column',
    (mapping, earlier: string[] = []) => [...earlier, mapping],
  )
  .option('--keep-stock', 'leave the stock of the variants that the shop already has')
  .option('--encoding <name>', 'the encoding of a file that is not Unicode, such as windows-1251')
  .addOption(
    new Option('--decimal <mark>', 'the decimal mark of prices such as 1,800').choices([
      'point',
      'comma',
    ]),
  )
  .action(async (file, flags) => (await import('./commands/import')).runImport(file, flags))

program
  .command('export')
  .description('write the catalogue to standard output as Shopify CSV')
  .action(async () => (await import('./commands/export')).runExport())

program
  .command('copy-images')
  .description('copy linked product pictures into the shop; run it again to resume or retry')
  .action(async () => (await import('./commands/copy-images')).runCopyImages())

program
  .command('reset-password')
  .description('give the owner a new password, print it, and sign them out everywhere')
  .option('--clear-second-factor', 'also remove the owner’s second factor and recovery codes')
  .action(async (options: { clearSecondFactor?: boolean }) =>
    (await import('./commands/reset-password')).runResetPassword(options),
  )

program
  .command('api-key')
  .description('create a read-and-write key for the admin API, and print it')
  .argument('<name>', 'what the timelines of orders will call it, such as Warehouse')
  .action(async (name: string) => (await import('./commands/api-key')).runApiKey(name))

program
  .command('doctor')
  .description('check the database, mail, card payments, public address and last backup')
  .option('--json', 'print the findings as JSON')
  .action(async (flags) => (await import('./commands/doctor')).runDoctor(flags))

program
  .command('backup')
  .description(
    'copy the shop into one file, also while it is running; fails where there is no shop',
  )
  .argument('<file>', 'the file to write, which must not exist yet')
  .action(async (file: string) => (await import('./commands/backup')).runBackup(file))

program
  .command('restore')
  .description('fill an empty shop from a backup of either kind of database')
  .argument('<file>', 'a file made by "backup"')
  .action(async (file: string) => (await import('./commands/restore')).runRestore(file))

program.parseAsync().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message || error : error)
  process.exit(1)
})
