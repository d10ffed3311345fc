import type { Context } from '~/business/core/context'
import { findTranslator } from '~/business/core/language/languages'
import type { Wording } from '~/business/core/language/phrase'
import type { CartNotice } from './cart'

export type UnwrittenNotice = Omit<CartNotice, 'message'> & { message: Wording }

/** In the shop's language. One that was stored has its words already, and keeps them. */
export function writeNotices<Notice extends UnwrittenNotice>(notices: Notice[], { shop }: Context) {
  const t = findTranslator(shop.locale)
  return notices.map(({ message, ...notice }) => ({ ...notice, message: t.write(message) }))
}
