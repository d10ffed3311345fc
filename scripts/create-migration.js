// Writes a migration for each database from the changes to prisma/schema.prisma.
import { copyFileSync, existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { diffSchemas, PROVIDERS, readSchema } from './prisma-schema.js'
import { fromRoot } from './run.js'

const MIGRATED = 'prisma/migrations/migrated.prisma'

const name = process.argv[2] ?? ''
if (!/^[a-z0-9_]+$/.test(name)) {
  console.error('Usage: npm run migration -- a_name_like_this')
  process.exit(1)
}

const timestamp = new Date().toISOString().replace(/\D/g, '').slice(0, 14)
for (const provider of PROVIDERS) {
  const from = existsSync(fromRoot(MIGRATED)) ? readSchema(provider, MIGRATED) : null
  const sql = await diffSchemas(provider, from, readSchema(provider))
  const folder = `prisma/migrations/${provider}/${timestamp}_${name}`
  mkdirSync(fromRoot(folder), { recursive: true })
  writeFileSync(fromRoot(folder, 'migration.sql'), sql)
  console.log(`Wrote ${folder}/migration.sql`)
  if (sql.includes('RedefineTables')) {
    console.log(
      'It rebuilds a table, which drops that table’s triggers: create them again at its end.',
    )
  }
}
copyFileSync(fromRoot('prisma/schema.prisma'), fromRoot(MIGRATED))
