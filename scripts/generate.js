// Writes app/generated: a Prisma client for each database, address metadata, the compiled languages
// and the entry points.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { gatherAddressMetadata } from './gather-address-metadata.js'
import { compileLanguages } from './languages/compile-languages.js'
import { listEntryPoints } from './list-entry-points.js'
import { PROVIDERS, readSchema } from './prisma-schema.js'
import { fromRoot, makeIfStale, run } from './run.js'

/** @param {import('./prisma-schema.js').Provider} provider */
function deriveClientSchema(provider) {
  // The columns stay 64 bits wide. Amounts are bounded well below 2^53 (app/business/core/money), so
  // the client can hand them over as exact numbers, which JSON can carry and bigints are not.
  const models = readSchema(provider).replace(/^( +\w+ +)BigInt/gm, '$1Int')
  return `${models}
generator client {
  provider            = "prisma-client"
  output              = "../../app/generated/${provider}"
  compilerBuild       = "small"
  moduleFormat        = "esm"
  importFileExtension = ""
}

generator json {
  provider = "prisma-json-types-generator"
}
`
}

await makeIfStale(
  'app/generated',
  [
    'prisma/schema.prisma',
    'scripts/generate.js',
    'scripts/gather-address-metadata.js',
    'package.json',
  ],
  () => {
    rmSync(fromRoot('app/generated'), { recursive: true, force: true })
    mkdirSync(fromRoot('.cache/prisma'), { recursive: true })
    for (const provider of PROVIDERS) {
      const schema = `.cache/prisma/${provider}.prisma`
      writeFileSync(fromRoot(schema), deriveClientSchema(provider))
      run(`prisma generate --no-hints --schema ${schema}`, {
        // `generate` never runs the native schema engine, but downloads it unless this names a file.
        PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
        CHECKPOINT_DISABLE: '1',
      })
    }
    gatherAddressMetadata()
  },
)

await compileLanguages()
listEntryPoints()
