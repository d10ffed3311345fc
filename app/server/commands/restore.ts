import { resolve } from 'node:path'
import { restore } from '~/services/backup'
import { loadConfig } from '../config'

export async function runRestore(file: string): Promise<void> {
  await restore(resolve(file), loadConfig('shop'))
  console.log(`Restored ${file}. Start the shop, or restart it if it is running.`)
}
