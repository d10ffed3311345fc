// Each command is loaded when it is called, so that none pays for another's libraries.
import { Command } from 'commander'
import { description, version } from '../../package.json'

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

program.parseAsync().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message || error : error)
  process.exit(1)
})
