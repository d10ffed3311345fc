// What the shop asks of Node and of its packages.
import { spawnSync } from 'node:child_process'
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'))
const { dependencies, devDependencies, engines } = readJson('package.json')
const locked = Object.entries(readJson('package-lock.json').packages)

/** Each package that the code uses beyond its documented interface, and what to check on an upgrade. */
const PINNED = {
  '@prisma/adapter-better-sqlite3': 'sqlite-adapter.ts replaces its client',
  '@prisma/adapter-pg': 'postgresql-adapter.ts wraps its transactions',
  '@prisma/client': 'it must match its adapters and its generator',
  '@prisma/schema-engine-wasm': 'create-migration.js calls it directly',
  prisma: 'generate.js keeps it from downloading its engine',
  '@remix-run/dev': 'vite.config.ts changes the inputs of its server build',
  '@remix-run/express': 'pages.ts gives it a part of the build',
  '@remix-run/node': 'entry.server.tsx counts on it to render again after a thrown response',
  '@remix-run/react': 'entry.client.tsx edits the data that it hydrates from',
  nodemailer: 'mail.ts imports its parser of email addresses',
  pg: 'postgresql-pool.ts reaches for the socket of a connection',
}

test.each(Object.entries(PINNED))('%s is pinned exactly, since %s', (name) => {
  expect({ ...dependencies, ...devDependencies }[name]).toBe(
    readJson(`node_modules/${name}/package.json`).version,
  )
})

test('no dependency of the installed shop has an install script', () => {
  const scripted = locked.filter(
    ([path, { hasInstallScript, dev, devOptional }]) =>
      path && hasInstallScript && !dev && !devOptional,
  )
  expect(scripted.map(([path]) => path)).toEqual([])
})

test('no build tool survives `npm prune --omit=dev`, as in the Docker image', () => {
  const tools = /node_modules\/(prisma|typescript|vite|esbuild|@prisma\/engines)$/
  expect(locked.filter(([path, { dev }]) => tools.test(path) && !dev)).toEqual([])
})

describe('React Router', () => {
  test.each([
    ['react-router', '6.30.6'],
    ['react-router-dom', '6.30.6'],
    ['@remix-run/router', '1.23.4'],
  ])('%s is there once, at %s, and only for the build', (name, version) => {
    const copies = locked.filter(([path]) => path.endsWith(`node_modules/${name}`))
    expect(copies.map(([, copy]) => copy)).toMatchObject([{ version, dev: true }])
  })

  // npm ignores the overrides of a package that it installs, so the fixed code must be inside.
  test.each(['build/server', 'build/client/assets'])('%s holds that version', (folder) => {
    const code = readdirSync(folder)
      .filter((file) => file.endsWith('.js'))
      .map((file) => readFileSync(join(folder, file), 'utf8'))
      .join('\n')
    expect(new Set(code.match(/(React Router( DOM)?|@remix-run\/router) v\d+\.[\d.]+/g))).toEqual(
      new Set(['React Router v6.30.6', 'React Router DOM v6.30.6', '@remix-run/router v1.23.4']),
    )
  })
})

/** Runs a script in a Node that claims the given `process.versions`. */
function runAs(versions, args, env = {}) {
  const claim = `Object.defineProperty(process, 'versions', { value: { ...process.versions, ...${JSON.stringify(versions)} } })`
  return spawnSync(process.execPath, ['--import', `data:text/javascript,${claim}`, ...args], {
    encoding: 'utf8',
    env: { PATH: process.env.PATH, ...env },
  })
}

function makeFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'molecule-shop-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return folder
}

test.each([
  ['bin/molecule-shop.js', '18.20.8'],
  ['scripts/install.js', '20.18.3'],
])('%s tells Node %s what to do, in one sentence', (script, node) => {
  expect(runAs({ node }, [script])).toMatchObject({
    status: 1,
    stderr: `Molecule Shop needs Node ${engines.node.slice(2)} or later and this is ${node}, so install a current one from https://nodejs.org.\n`,
  })
})

describe('without a binary for SQLite', () => {
  const anotherNode = { node: '21.7.3', napi: '9', modules: '120' }

  test('a Node that the shop was not installed with is told how to get one', () => {
    const env = { DATA_DIR: makeFolder() }
    expect(runAs(anotherNode, ['bin/molecule-shop.js', 'export'], env)).toMatchObject({
      status: 1,
      stderr: `SQLite's driver is not installed for Node 21.7.3: switch to Node 22.14 or later, or run node "${resolve('bin/sqlite/install.js')}".\n`,
    })
    expect(runAs(anotherNode, ['bin/molecule-shop.js', '--help'], env).status).toBe(0)
  })

  test('a system that version 13 has none for is told how to compile one', () => {
    const folder = makeFolder()
    cpSync('bin/sqlite', join(folder, 'bin/sqlite'), { recursive: true })
    for (const part of ['package.json', 'lib']) {
      const path = `node_modules/better-sqlite3-13/${part}`
      cpSync(path, join(folder, path), { recursive: true })
    }
    const open = `try { new (require(${JSON.stringify(join(folder, 'bin/sqlite'))}))(':memory:') }
      catch (error) { console.log(error.message) }`
    expect(runAs({ napi: '10' }, ['-e', open]).stdout).toMatch(
      /^SQLite's driver has no binary that runs on this system: .* "npm run build-release" in .*better-sqlite3-13\.\n$/,
    )
  })
})
