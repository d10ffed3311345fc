// Runs the built command line, as a user would. `npm run build` must have been run.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { createDatabase } from './database'

const BIN = fileURLToPath(new URL('../../bin/molecule-shop.js', import.meta.url))

// It runs in the data folder, with nothing of the developer's own settings or `.env`.
function spawnCommand(args, env) {
  const child = spawn(process.execPath, [BIN, ...args], {
    cwd: env.DATA_DIR,
    env: { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot, PORT: '0', ...env },
  })
  const printed = { stdout: '', stderr: '' }
  child.stdout.setEncoding('utf8').on('data', (text) => (printed.stdout += text))
  child.stderr.setEncoding('utf8').on('data', (text) => (printed.stderr += text))
  return { child, printed, closed: once(child, 'close') }
}

export async function runCommand(args, env) {
  const { printed, closed } = spawnCommand(args, env)
  const [code] = await closed
  return { code, ...printed }
}

/** Starts `demo` or `serve` on a free port. Without `env.DATA_DIR` it gets a database of its own. */
export async function startServer(command = 'demo', settings = {}) {
  const database = settings.DATA_DIR ? null : await createDatabase()
  const env = { ...database?.env, ...settings }
  const { child, printed, closed } = spawnCommand([command], env)
  const url = await new Promise((resolve, reject) => {
    child.stdout.on('data', () => {
      const address = printed.stdout.match(/shop is at (\S+)\n/)?.[1]
      if (address) resolve(address)
    })
    closed.then(() => reject(new Error(`The shop did not start:\n${printed.stderr}`)))
  })
  async function stop(signal = 'SIGTERM') {
    child.kill(signal)
    const [code] = await closed
    await database?.remove()
    return code
  }
  return { url, env, child, printed, stop }
}
