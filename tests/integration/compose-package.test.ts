import { execFile } from 'node:child_process'
import {
  mkdir,
  mkdtemp,
  readdir,
  readFile,
  realpath,
  rm,
  symlink,
  writeFile,
} from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import ts from 'typescript'
import { afterAll, beforeAll, expect, test } from 'vitest'
import * as compose from '~/compose'
import { buildCompose } from '../../scripts/build-compose.js'

const DEPENDENCIES = ['@opentelemetry/api', '@standard-schema/spec', 'qs']
const reference = await readFile('docs/compose.md', 'utf8')
const project = await realpath(await mkdtemp(join(tmpdir(), 'compose-')))
const installed = join(project, 'node_modules/molecule-shop')
const built = join(installed, 'build/compose')

/** The reference's examples as one program, in which each `value // => expected` is asserted. */
const examples = [
  `import { deepStrictEqual } from 'node:assert'`,
  ...[...reference.matchAll(/^```ts\n(.*?)^```/gms)].map(([, code]) =>
    code.replace(
      /^(\S.*) \/\/ => (.*)$/gm,
      'deepStrictEqual<unknown>($1, $2); console.log("checked")',
    ),
  ),
  `import * as plain from 'molecule-shop/compose'`,
  `export const exported = plain.pipe(quote, String)`,
].join('\n')

// A project that has installed only the built folder, so that nothing else of the shop is in reach.
beforeAll(async () => {
  await buildCompose(built)
  const exports = {
    './compose': './build/compose/index.js',
    './compose/with-context': './build/compose/with-context.js',
  }
  await writeFile(join(installed, 'package.json'), JSON.stringify({ type: 'module', exports }))
  for (const name of [...DEPENDENCIES, 'zod', '@types/node']) {
    await mkdir(join(project, 'node_modules', name, '..'), { recursive: true })
    await symlink(
      await realpath(`node_modules/${name}`),
      join(project, 'node_modules', name),
      'junction',
    )
  }
  await writeFile(join(project, 'examples.mts'), examples)
})

afterAll(() => rm(project, { recursive: true }))

test('the package imports only its own files, Node and three small libraries', async () => {
  const files = await readdir(built)
  const imports = new Set()
  for (const file of files) {
    const { importedFiles } = ts.preProcessFile(await readFile(join(built, file), 'utf8'))
    for (const { fileName } of importedFiles) imports.add(fileName)
  }
  const outside = [...imports].filter(
    (name) => !name.startsWith('node:') && !files.includes(name.replace('./', '')),
  )
  expect(outside.sort()).toEqual(DEPENDENCIES)
  expect(files.filter((file) => file.includes('.test'))).toEqual([])
})

test.each([
  { module: 'NodeNext', moduleResolution: 'NodeNext' },
  { module: 'ESNext', moduleResolution: 'Bundler' },
])("the reference's examples compile under $moduleResolution", (resolution) => {
  const settings = {
    ...resolution,
    target: 'ES2023',
    lib: ['ES2023'],
    types: ['node'],
    typeRoots: ['node_modules/@types'],
    strict: true,
    declaration: true,
    noEmit: true,
    skipLibCheck: true,
  }
  const { options } = ts.convertCompilerOptionsFromJson(settings, project)
  const host = ts.createCompilerHost(options)
  const program = ts.createProgram([join(project, 'examples.mts')], options, host)
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host)).toBe('')
})

test("the reference's examples give the results that it states", async () => {
  const compilerOptions = { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2023 }
  const program = join(project, 'examples.mjs')
  await writeFile(program, ts.transpileModule(examples, { compilerOptions }).outputText)
  const { stdout } = await promisify(execFile)(process.execPath, [program])
  expect(stdout.match(/checked/g)).toHaveLength(reference.match(/ \/\/ => /g).length)
})

test('the reference names every export', () => {
  const isMissing = (name) => !new RegExp(`\`${name}\\b`).test(reference)
  expect(Object.keys(compose).filter(isMissing)).toEqual([])
})
