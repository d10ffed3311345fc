import { pipeline } from 'node:stream/promises'
import { exportCatalog } from '~/business/transfer'
import { loadConfig } from '../config'
import { openShop } from '../open-shop'

export async function runExport(): Promise<void> {
  const shop = await openShop(loadConfig('shop'))
  try {
    const result = await exportCatalog({}, await shop.createSystemContext('Command line'))
    if (!result.success) throw result.errors[0]
    await pipeline(result.data.chunks, process.stdout)
  } catch (error) {
    // A reader such as `head` may stop early, which is no failure.
    if (!(error instanceof Error && 'code' in error && error.code === 'EPIPE')) throw error
  } finally {
    await shop.close()
  }
}
