import { resolve } from 'node:path'
import { backUp } from '~/services/backup'
import { loadConfig } from '../config'

export async function runBackup(file: string): Promise<void> {
  await backUp(resolve(file), loadConfig('shop'))
  console.log(
    `Backed up to ${file}. It holds customers’ data and the shop’s secrets: keep it safe.`,
  )
}
