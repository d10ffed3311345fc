// `node scripts/run-typescript.js FILE [ARGUMENTS]` runs a file that imports the shop's source.
import { resolve } from 'node:path'
import { runnerImport } from 'vite'
import { fromRoot } from './run.js'

// The file sees the arguments that it would if Node had run it.
const [file = ''] = process.argv.splice(2, 1)

await runnerImport(resolve(file), { root: fromRoot(), resolve: { alias: { '~': fromRoot('app') } } })
