import { PLAIN_APPEARANCE, type Appearance } from '../appearance/appearance'
import type { Reader, Shop } from '../database'
import { getCurrencyDigits } from '../money/currency'
import { listLawFeatures, type LawFeature } from './european-law'

export type Settings = Shop & {
  currencyDigits: number
  appearance: Appearance
  lawFeatures: LawFeature[]
}

/** The id of the one row of settings. */
export const SHOP_ID = 1

export async function readSettings({ db }: { db: Reader }): Promise<Settings> {
  const shop = await db.shop.findUniqueOrThrow({ where: { id: SHOP_ID } })
  return {
    ...shop,
    currencyDigits: getCurrencyDigits(shop.currency),
    appearance: { ...PLAIN_APPEARANCE, ...shop.appearance },
    lawFeatures: listLawFeatures(shop),
  }
}
