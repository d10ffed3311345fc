import { changeKeys } from '~/business/admin/keys'
import { loadConfig } from '../config'
import { openShop } from '../open-shop'

export async function runApiKey(name: string): Promise<void> {
  const shop = await openShop(loadConfig('shop'))
  try {
    const form = { intent: 'create', name, access: 'write' }
    const result = await changeKeys(form, await shop.createSystemContext('Command line'))
    if (!result.success) throw result.errors[0]
    if (result.data.intent === 'create') console.log(result.data.token)
  } finally {
    await shop.close()
  }
}
