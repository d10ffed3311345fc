import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { rm } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'

/** @param {string} path */
const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url))

/**
 * Compiles app/compose on its own, to ES modules and declarations.
 * @param {string} [outDir] Emptied first.
 * @returns {Promise<void>}
 */
export async function buildCompose(outDir = fromRoot('build/compose')) {
  await rm(outDir, { recursive: true, force: true })
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
  // The type check has a command of its own; leaving it out keeps a first start quick.
  const options = ['--project', fromRoot('tsconfig.compose.json'), '--outDir', outDir, '--noCheck']
  const [code] = await once(
    spawn(process.execPath, [tsc, ...options], { stdio: 'inherit' }),
    'exit',
  )
  if (code !== 0) throw new Error('Could not compile app/compose')
}
