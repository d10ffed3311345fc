// Installs the shop elsewhere, from a tarball and from git, and checks that each serves the demo.
// The git install is of the last commit. Each may compile better-sqlite3, which takes minutes.
import assert from 'node:assert/strict'
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { pathToFileURL } from 'node:url'
import { fromRoot, run } from './run.js'

const USE_COMPOSE = `import { pipe } from 'molecule-shop/compose'
process.stdout.write(String((await pipe((n) => n + 1, (n) => n * 2)(20)).data))`

/**
 * @param {string} source what to give `npm install`
 * @param {string} cwd
 */
async function checkInstall(source, cwd) {
  mkdirSync(cwd)
  writeFileSync(join(cwd, 'package.json'), '{}')
  execFileSync('npm', ['install', '--no-audit', '--no-fund', source], { cwd, stdio: 'inherit' })
  assert.equal(
    execFileSync(process.execPath, ['--input-type=module', '-e', USE_COMPOSE], {
      cwd,
      encoding: 'utf8',
    }),
    '42',
  )

  const demo = spawn(join(cwd, 'node_modules/.bin/molecule-shop'), ['demo'], {
    cwd,
    env: { NODE_ENV: 'production', PATH: process.env.PATH, PORT: '0', LOG_LEVEL: 'warn' },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const exited = once(demo, 'exit')
  try {
    const url = await readAddress(demo.stdout)
    const page = await (await fetch(`${url}/products/magical-t-shirt?coupon=10OFF`)).text()
    assert.match(page, /\$8\.09/)
    for (const file of [/\/assets\/[^"]+\.js/, /\/assets\/[^"]+\.css/, /\/demo\/[^"]+\.svg/]) {
      assert.equal((await fetch(url + page.match(file))).status, 200)
    }
    assert.equal((await fetch(`${url}/api/carts`, { method: 'POST' })).status, 200)
  } finally {
    demo.kill()
    await exited
  }
  console.log(`The demo serves when installed from ${source}`)
}

/** @param {import('node:stream').Readable} input */
async function readAddress(input) {
  for await (const line of createInterface({ input })) {
    const address = line.match(/shop is at (\S+)/)?.[1]
    if (address) return address
  }
  throw new Error('The demo did not start.')
}

const scratch = mkdtempSync(join(tmpdir(), 'molecule-shop-'))
try {
  run(`npm pack --silent --pack-destination "${scratch}"`)
  await checkInstall(join(scratch, readdirSync(scratch)[0] ?? ''), join(scratch, 'from-tarball'))
  await checkInstall(`git+${pathToFileURL(fromRoot())}`, join(scratch, 'from-git'))
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
