// Runs the integration and browser tests on PostgreSQL: on TEST_DATABASE_URL, or else on a cluster
// that lasts as long as this script. Any arguments are a command to run in their place.
import { execFileSync, spawn } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import {
  chownSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  statfsSync,
  writeFileSync,
} from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import pg from 'pg'
import { fromRoot } from './run.js'

const TESTS = 'vitest run tests/integration && playwright test'

/** Debian and Homebrew keep the server's programs off the path, in a folder for each version. */
function findPrograms() {
  const versions = ['/usr/lib/postgresql', '/opt/homebrew/opt', '/usr/local/opt']
    .filter((parent) => existsSync(parent))
    .flatMap((parent) => readdirSync(parent).map((name) => join(parent, name, 'bin')))
    .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }))
  const folder = [...(process.env.PATH ?? '').split(delimiter), ...versions].find((folder) =>
    ['initdb', 'initdb.exe'].some((name) => existsSync(join(folder, name))),
  )
  if (folder) return folder
  throw new Error('PostgreSQL was not found. Install its server, or set TEST_DATABASE_URL.')
}

/** PostgreSQL refuses to run as root. */
function findUnprivilegedUser() {
  if (process.getuid?.() !== 0) return undefined
  const read = (/** @type {string} */ flag) => Number(execFileSync('id', [flag, 'nobody']))
  return { uid: read('-u'), gid: read('-g') }
}

/** Each test copies a database, which is quickest in memory. Containers often have little there. */
function findScratchSpace() {
  const { bavail = 0, bsize = 0 } = existsSync('/dev/shm') ? statfsSync('/dev/shm') : {}
  return bavail * bsize > 4 * 2 ** 30 ? '/dev/shm' : tmpdir()
}

async function findFreePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address())
  await once(server.close(), 'close')
  return port
}

async function startCluster() {
  const programs = findPrograms()
  const user = findUnprivilegedUser()
  const folder = mkdtempSync(join(findScratchSpace(), 'molecule-shop-postgres-'))
  const data = join(folder, 'data')
  if (user) chownSync(folder, user.uid, user.gid)
  /** @type {(program: string, ...args: string[]) => unknown} */
  const call = (program, ...args) =>
    execFileSync(join(programs, program), ['-D', data, ...args], {
      ...user,
      cwd: folder,
      stdio: ['ignore', 'ignore', 'inherit'],
    })
  process.on('exit', () => {
    if (existsSync(join(data, 'postmaster.pid'))) call('pg_ctl', 'stop', '-m', 'immediate')
    rmSync(folder, { recursive: true, force: true })
  })

  const password = randomBytes(16).toString('hex')
  const port = await findFreePort()
  writeFileSync(join(folder, 'password'), password)
  call(
    'initdb',
    ...'-U postgres -A password --pwfile password -E UTF8 --no-locale --no-sync'.split(' '),
  )
  // No test cuts the power, so nothing needs to reach the disk.
  const settings = `port = ${port}
listen_addresses = '127.0.0.1'
unix_socket_directories = ''
max_connections = 300
fsync = off
full_page_writes = off
`
  writeFileSync(join(data, 'postgresql.auto.conf'), settings)
  call('pg_ctl', 'start', '--wait', '-l', 'log')
  return `postgres://postgres:${password}@127.0.0.1:${port}/postgres`
}

/** @type {(url: string, sql: string) => Promise<unknown>} */
async function administer(url, sql) {
  const client = new pg.Client(url)
  await client.connect()
  return client.query(sql).finally(() => client.end())
}

/** @type {(command: string, env: Record<string, string>) => Promise<number>} */
async function runCommand(command, env) {
  const PATH = fromRoot('node_modules', '.bin') + delimiter + process.env.PATH
  const child = spawn(command, {
    cwd: fromRoot(),
    shell: true,
    stdio: 'inherit',
    env: { ...process.env, PATH, ...env },
  })
  const [code] = await once(child, 'exit')
  return code ?? 1
}

async function main() {
  const url = process.env.TEST_DATABASE_URL || (await startCluster())
  // Copying a migrated database for each test is several times quicker than migrating each.
  const template = `shop_template_${randomBytes(8).toString('hex')}`
  await administer(url, `CREATE DATABASE ${template}`)
  try {
    const DATABASE_URL = Object.assign(new URL(url), { pathname: template }).href
    // Every command migrates its database, and this one adds no rows.
    execFileSync(process.execPath, [fromRoot('bin/molecule-shop.js'), 'export'], {
      env: { ...process.env, DATABASE_URL },
    })
    return await runCommand(process.argv.slice(2).join(' ') || TESTS, {
      TEST_DATABASE_URL: url,
      TEST_DATABASE_TEMPLATE: template,
    })
  } finally {
    await administer(url, `DROP DATABASE ${template}`)
  }
}

// A signal would otherwise end the script without its clean-up.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(1))

process.exitCode = await main().catch((/** @type {Error} */ error) => {
  console.error(error.message || error)
  return 1
})
