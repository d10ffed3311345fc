// Shared by the scripts. It imports only Node itself, since it also runs before `npm ci`.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** @param {string[]} parts */
export function fromRoot(...parts) {
  return join(fileURLToPath(new URL('..', import.meta.url)), ...parts)
}

/**
 * Runs a command line in the project's root, with its tools on the path. A failure ends the script.
 * @param {string} command
 * @param {Record<string, string>} [env]
 */
export function run(command, env = {}) {
  const PATH = fromRoot('node_modules', '.bin') + delimiter + process.env.PATH
  const { status } = spawnSync(command, {
    cwd: fromRoot(),
    // Standard output is left to the caller: `npm pack --json` prints its result there.
    stdio: ['inherit', 2, 2],
    shell: true,
    env: { ...process.env, PATH, ...env },
  })
  if (status !== 0) {
    console.error(`Failed: ${command}`)
    process.exit(status ?? 1)
  }
}

/**
 * Does `work` unless the folder `output` was made from the same `inputs`.
 * @param {string} output
 * @param {string[]} inputs files and folders
 * @param {() => unknown} work
 */
export async function makeIfStale(output, inputs, work) {
  const stamp = fromRoot(output, '.made-from')
  const hash = createHash('sha256')
  for (const file of inputs.flatMap(listFiles))
    hash.update(file).update(readFileSync(fromRoot(file)))
  const digest = hash.digest('hex')
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return
  rmSync(stamp, { force: true })
  await work()
  mkdirSync(fromRoot(output), { recursive: true })
  writeFileSync(stamp, digest)
}

/**
 * @param {string} path
 * @returns {string[]}
 */
function listFiles(path) {
  if (/\.test(-d)?\.tsx?$/.test(path)) return []
  if (!statSync(fromRoot(path)).isDirectory()) return [path]
  return readdirSync(fromRoot(path))
    .sort()
    .flatMap((name) => listFiles(`${path}/${name}`))
}
