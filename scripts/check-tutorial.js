// Follows docs/tutorial.md in a scratch copy: writes each file that it shows, then runs its commands.
import { execSync } from 'node:child_process'
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative } from 'node:path'
import { fromRoot } from './run.js'

const LEFT_BEHIND = /^(node_modules|build|data|test-results|\.git|\.cache|\.env)$/

const tutorial = readFileSync(fromRoot('docs/tutorial.md'), 'utf8')
const files = [...tutorial.matchAll(/^```tsx?\n\/\/ (\S+)\n(.*?)^```/gms)]
const commands = [...tutorial.matchAll(/^```sh\n(.*?)\n```/gms)].flatMap(([, lines = '']) =>
  lines.split('\n'),
)
if (files.length === 0 || commands.length === 0) throw new Error('The tutorial has no steps.')

const copy = mkdtempSync(join(tmpdir(), 'molecule-shop-tutorial-'))
try {
  const filter = (/** @type {string} */ path) => !LEFT_BEHIND.test(relative(fromRoot(), path))
  cpSync(fromRoot(), copy, { recursive: true, filter })
  symlinkSync(fromRoot('node_modules'), join(copy, 'node_modules'), 'junction')
  for (const [, path = '', code = ''] of files) {
    mkdirSync(dirname(join(copy, path)), { recursive: true })
    writeFileSync(join(copy, path), code)
  }
  for (const command of commands) execSync(command, { cwd: copy, stdio: 'inherit' })
  console.log(`The tutorial works: ${files.length} files, ${commands.length} commands.`)
} finally {
  rmSync(copy, { recursive: true, force: true })
}
