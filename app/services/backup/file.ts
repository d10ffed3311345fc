// A backup is a SQLite database, whichever kind it was taken from. So the migrations that upgrade
// a shop also upgrade its old backups.
import { randomUUID } from 'node:crypto'
import { existsSync } from 'node:fs'
import { chmod, copyFile, link, mkdtemp, open, rename, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { listMigrations } from '../database/migrations'
import { openForWriting } from '../database/sqlite'

/** "Mole", in the header. A live shop's file lacks it: its latest orders may be in a second file. */
const APPLICATION_ID = 0x4d6f6c65
const HEADER = { length: 100, pageSize: 16, pageCount: 28, applicationId: 68 }

/** `file` appears whole or not at all, is for its owner alone, and never replaces another. */
export async function writeBackupFile(
  file: string,
  fill: (draft: string) => unknown,
): Promise<void> {
  refuseToReplace(file)
  const draft = `${file}.${randomUUID().slice(0, 8)}.partial`
  try {
    await writeFile(draft, '', { flag: 'wx', mode: 0o600 })
    await fill(draft)
    new Sqlite(draft)
      .exec(`PRAGMA journal_mode = DELETE; PRAGMA application_id = ${APPLICATION_ID}`)
      .close()
    await flush(draft)
    // Unlike a rename, a link fails if the name has been taken since. Not every disk has links.
    await link(draft, file).catch(() => {
      refuseToReplace(file)
      return rename(draft, file)
    })
    if (process.platform !== 'win32') await flush(dirname(file), 'r')
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause)
    throw new Error(`Cannot write ${file} (${reason}).`, { cause })
  } finally {
    for (const end of ['', '-wal', '-shm', '-journal'])
      if (existsSync(draft + end)) await rm(draft + end)
  }
}

function refuseToReplace(file: string): void {
  if (existsSync(file)) throw new Error(`${file} already exists. Choose another name.`)
}

async function flush(path: string, mode = 'r+'): Promise<void> {
  const handle = await open(path, mode)
  await handle.sync().finally(() => handle.close())
}

/** Checks the backup, and gives it to `work` with this release's tables. The file is not changed. */
export async function readBackupFile(
  file: string,
  work: (backup: Sqlite.Database) => Promise<void>,
): Promise<void> {
  await checkHeader(file)
  const backup = new Sqlite(file, { readonly: true })
  try {
    checkPages(file, backup)
    await (isUpToDate(file, backup) ? work(backup) : withUpgradedCopy(file, work))
  } finally {
    backup.close()
  }
}

async function checkHeader(file: string): Promise<void> {
  const { header, size } = await readHeader(file).catch((cause: Error) => {
    throw new Error(`Cannot read ${file} (${cause.message}).`, { cause })
  })
  if (header.readUInt32BE(HEADER.applicationId) !== APPLICATION_ID) {
    throw new Error(`${file} is not a backup. Make one with "molecule-shop backup FILE".`)
  }
  const fullSize = header.readUInt16BE(HEADER.pageSize) * header.readUInt32BE(HEADER.pageCount)
  if (size < fullSize) {
    throw new Error(`${file} is cut short: it has ${size} of its ${fullSize} bytes. Copy it again.`)
  }
}

async function readHeader(file: string): Promise<{ header: Buffer; size: number }> {
  const handle = await open(file)
  try {
    const { buffer } = await handle.read(Buffer.alloc(HEADER.length))
    return { header: buffer, size: (await handle.stat()).size }
  } finally {
    await handle.close()
  }
}

function checkPages(file: string, backup: Sqlite.Database): void {
  try {
    const verdict = backup.pragma('integrity_check(1)', { simple: true })
    if (verdict !== 'ok') throw new Error(String(verdict))
  } catch (cause) {
    throw new Error(`${file} is damaged. Copy it again, or use another backup.`, { cause })
  }
}

function isUpToDate(file: string, backup: Sqlite.Database): boolean {
  const known = listMigrations('sqlite').map(({ name }) => name)
  const applied = backup
    .prepare<[], string>('SELECT "migration_name" FROM "_prisma_migrations"')
    .pluck()
    .all()
  if (applied.some((name) => !known.includes(name))) {
    throw new Error(
      `${file} was made by a newer release of Molecule Shop. Upgrade the shop to restore it.`,
    )
  }
  return applied.length === known.length
}

async function withUpgradedCopy(
  file: string,
  work: (backup: Sqlite.Database) => Promise<void>,
): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'molecule-shop-restore-'))
  const copy = join(folder, 'backup.sqlite')
  try {
    await copyFile(file, copy)
    await chmod(copy, 0o600)
    const upgraded = await openForWriting(copy)
    await work(upgraded).finally(() => upgraded.close())
  } finally {
    await rm(folder, { recursive: true })
  }
}
