// A Prisma client on a running server's database. Playwright cannot load `openDatabase`, which
// needs Vite to find the migrations.
import { join } from 'node:path'
import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3'
import { PrismaPg } from '@prisma/adapter-pg'
import * as postgresql from '~/generated/postgresql/client'
import * as sqlite from '~/generated/sqlite/client'

export function connectPrisma({ env }) {
  return env.DATABASE_URL
    ? new postgresql.PrismaClient({ adapter: new PrismaPg(env.DATABASE_URL) })
    : new sqlite.PrismaClient({
        adapter: new PrismaBetterSqlite3({ url: join(env.DATA_DIR, 'shop.sqlite') }),
      })
}
