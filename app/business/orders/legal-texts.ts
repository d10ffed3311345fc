// The merchant's own pages that the law wants a buyer to see before ordering, and to keep afterwards.
import { uniqueBy } from '~/business/core/collections'
import type { Context, Source } from '~/business/core/context'
import { say } from '~/business/core/language/phrase'
import { LEGAL_PAGES, type LawFeature, type LegalPage } from '~/business/core/settings/european-law'
import type { Settings } from '~/business/core/settings/read-settings'
import { toParagraphs } from '~/business/core/text/to-paragraphs'
import type { Block } from '~/business/mail/translate-mail'
import { toOrderNumber, type Order } from './order'

const SHOWN_WITH: Record<LegalPage, LawFeature> = {
  terms: 'legalTexts',
  withdrawal: 'legalTexts',
  guarantee: 'guaranteeNotice',
}

export function listWantedPages({ lawFeatures }: Settings): LegalPage[] {
  return LEGAL_PAGES.filter((kind) => lawFeatures.includes(SHOWN_WITH[kind]))
}

const readPage = ({ db }: Source, id: number) => db.page.findUnique({ where: { id } })

/** Without those that the merchant has not chosen, or has deleted since. */
export async function findLegalPages({ shop, remember }: Context) {
  const found = []
  for (const kind of listWantedPages(shop)) {
    const id = shop.lawChoices.pageIds?.[kind]
    const page = id ? await remember(readPage, id) : null
    if (page) found.push({ ...page, kind })
  }
  return found
}

/** For the confirmation. Pages are written out in full, since what a link leads to can change. */
export async function writeLegalTexts(order: Order, context: Context): Promise<Block[]> {
  const { shop, publicUrl } = context
  const { guaranteePicture } = shop.lawChoices
  const blocks: Block[] = []
  if (shop.lawFeatures.includes('withdrawals')) {
    const url = `${publicUrl}/withdrawal?order=${toOrderNumber(order)}`
    blocks.push({ label: say('Withdraw from contract here'), url })
  }
  for (const { title, body } of uniqueBy(await findLegalPages(context), ({ slug }) => slug)) {
    blocks.push(...[`— ${title} —`, ...toParagraphs(body, publicUrl)].map((text) => ({ text })))
  }
  if (guaranteePicture && shop.lawFeatures.includes('guaranteeNotice')) {
    blocks.push({
      label: say('Your legal guarantee rights'),
      url: publicUrl + guaranteePicture.src,
    })
  }
  return blocks
}
