import { resetOwnerPassword } from '~/business/accounts'
import { loadConfig } from '../config'
import { openShop } from '../open-shop'

export async function runResetPassword(options: { clearSecondFactor?: boolean }): Promise<void> {
  const shop = await openShop(loadConfig('shop'))
  try {
    const result = await resetOwnerPassword(options, await shop.createSystemContext('Command line'))
    if (!result.success) throw result.errors[0]
    console.log(
      'The owner has been signed out everywhere. Sign in with this, then choose your own:',
    )
    console.log(`  Email:    ${result.data.email}\n  Password: ${result.data.password}`)
    if (!result.data.hadSecondFactor) return
    console.log(
      options.clearSecondFactor
        ? 'Their second factor and recovery codes are gone. Set up a new one after signing in.'
        : 'Signing in still takes their second factor. If it is lost, add --clear-second-factor.',
    )
  } finally {
    await shop.close()
  }
}
