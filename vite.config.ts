import { fileURLToPath } from 'node:url'
import { vitePlugin as remix } from '@remix-run/dev'
import tailwindcss from '@tailwindcss/vite'
import { defineConfig, type Plugin } from 'vite'

/** Builds the command line together with the routes, so that both share one copy of each module. */
function buildCommandLine(): Plugin {
  return {
    name: 'build-command-line',
    enforce: 'post',
    config({ build }, { isSsrBuild }) {
      if (!isSsrBuild || !build?.rollupOptions) return
      build.rollupOptions.input = { index: 'virtual:remix/server-build', cli: 'app/server/cli.ts' }
      build.rollupOptions.output = {
        entryFileNames: '[name].js',
        chunkFileNames: '[name]-[hash].js',
      }
    },
  }
}

const NOT_ON_PRODUCT_PAGE =
  /\/app\/ui\/(form\/)?(card|checkbox|confirmation|count|empty-state|file-field|folded-form|page-header|pagination|radio-group|select-field|table|text-area|text-field|use-auto-save|use-kept-focus|use-shown)\.tsx?$/

const SHARED_WITH_PRODUCT_PAGE =
  /\/app\/ui\/\w+\/(breadcrumbs|guarantee-notice|legal-page-link|price-notes|quantity-field)\.tsx$/

/** Left alone, each shared component becomes a file of its own, and a phone waits for them all. */
function groupSharedCode(): Plugin {
  function nameChunk(id: string): string | undefined {
    if (/\/node_modules\/(react|scheduler|@remix-run\/r)/.test(id)) return 'framework'
    if (NOT_ON_PRODUCT_PAGE.test(id)) return 'ui-more'
    const isShared = /\/app\/ui\/(form\/|layout\/)?[^/]+\.tsx?$/.test(id)
    return isShared || SHARED_WITH_PRODUCT_PAGE.test(id) ? 'ui' : undefined
  }
  return {
    name: 'group-shared-code',
    config: (_, { isSsrBuild }) =>
      isSsrBuild ? {} : { build: { rollupOptions: { output: { manualChunks: nameChunk } } } },
  }
}

/** Remix's browser code carries a decoder of 3 kB for single fetch, even when that is off. */
function dropSingleFetch(): Plugin {
  const id = '\0no-turbo-stream'
  return {
    name: 'drop-single-fetch',
    apply: 'build',
    enforce: 'pre',
    resolveId: (name, _, { ssr }) => (name === 'turbo-stream' && !ssr ? id : null),
    load: (name) =>
      name === id
        ? 'const off = () => { throw new Error("Single fetch is off") }; export { off as decode, off as encode }'
        : null,
  }
}

export default defineConfig({
  cacheDir: '.cache/vite',
  resolve: { alias: { '~': fileURLToPath(new URL('./app', import.meta.url)) } },
  // It is a link to bin/sqlite, and Vite would take a linked package for source code.
  ssr: { external: ['better-sqlite3'] },
  build: {
    // Any browser that can show Tailwind 4's styles runs this, and it needs fewer helpers.
    target: 'es2022',
    // The content security policy allows no font or script inside a `data:` URL.
    assetsInlineLimit: 0,
    rollupOptions: {
      // A route without a page has no browser code.
      onwarn: (warning, warn) => warning.code === 'EMPTY_BUNDLE' || warn(warning),
    },
  },
  plugins: [
    tailwindcss(),
    remix({
      ignoredRouteFiles: ['**/*.test.*'],
      future: {
        v3_fetcherPersist: true,
        v3_relativeSplatPath: true,
        v3_throwAbortReason: true,
        // Single fetch runs turbo-stream 2, which has an unfixed denial of service (CVE-2026-34077).
        v3_singleFetch: false,
        v3_lazyRouteDiscovery: false,
      },
    }),
    buildCommandLine(),
    groupSharedCode(),
    dropSingleFetch(),
  ],
})
