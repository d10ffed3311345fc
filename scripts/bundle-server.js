import { readFileSync, renameSync, rmSync } from 'node:fs'
import { build, transform } from 'esbuild'
import { fromRoot } from './run.js'

// Native code, what is loaded only when needed, and the one copy that a tracing SDK must share.
const NOT_BUNDLED = [
  'sharp',
  'pg',
  'stripe',
  'nodemailer',
  'pdfkit',
  'pino',
  'undici',
  '@remix-run/web-fetch',
  '@opentelemetry/api',
]

/**
 * The inspector names a step after its function, which bundling might rename. Keeping every
 * library's names too would slow a page by a sixth.
 * @type {import('esbuild').Plugin}
 */
const keepOurNames = {
  name: 'keep-our-names',
  setup: ({ onLoad }) =>
    onLoad({ filter: /build[\\/]server[\\/][^\\/]+\.js$/ }, async ({ path }) => ({
      contents: (await transform(readFileSync(path, 'utf8'), { keepNames: true })).code,
    })),
}

/**
 * In a checkout, `better-sqlite3` is a link to bin/sqlite. An installed package has no such link.
 * @type {import('esbuild').Plugin}
 */
const chooseSqliteAtStart = {
  name: 'choose-sqlite-at-start',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^better-sqlite3$/ }, () => ({
      path: '../../bin/sqlite/index.js',
      external: true,
    })),
}

/**
 * Folds the libraries into the server's build: finding and reading their thousand files took much
 * of the start-up time. Vite could do it too, but takes twenty times as long.
 */
export async function bundleServer() {
  await build({
    entryPoints: [fromRoot('build/server/cli.js'), fromRoot('build/server/index.js')],
    outdir: fromRoot('build/bundled'),
    bundle: true,
    splitting: true,
    platform: 'node',
    format: 'esm',
    mainFields: ['module', 'main'],
    external: NOT_BUNDLED,
    plugins: [keepOurNames, chooseSqliteAtStart],
    // V8 holds the source in memory. Functions keep their names, for stack traces.
    minifyWhitespace: true,
    define: { 'process.env.NODE_ENV': '"production"' },
    banner: {
      js: "import { createRequire as __requireFrom } from 'node:module'; const require = __requireFrom(import.meta.url);",
    },
    logLevel: 'error',
  })
  rmSync(fromRoot('build/server'), { recursive: true })
  renameSync(fromRoot('build/bundled'), fromRoot('build/server'))
}
