import type { MetaDescriptor } from '@remix-run/react'
import { findTranslator, type Wording } from '../translate'
import { findShop, type Matches } from './layout-data'

type PageFacts = {
  title?: Wording
  /** The merchant wrote it for search engines, so the shop's name is not added. */
  isWholeTitle?: boolean
  description?: Wording
  /** The canonical address. A page without one asks search engines to leave it out. */
  path?: string
  image?: string
}

/** Leaves a link to another site as it is. */
export function toAbsoluteUrl(src: string, shopUrl: string): string {
  return /^\/(?!\/)/.test(src) ? shopUrl + src : src
}

/** A route's `meta`: its title, and what search engines and link previews read. */
export function describePage(matches: Matches, page: PageFacts): MetaDescriptor[] {
  const shop = findShop(matches)
  const t = findTranslator(shop?.locale ?? 'en')
  const ownTitle = page.title && t.write(page.title)
  const title = [ownTitle, !page.isWholeTitle && shop?.name].filter(Boolean).join(' · ')
  if (!shop || !page.path) return [{ title }, { name: 'robots', content: 'noindex' }]

  const url = shop.url + page.path
  return [
    { title },
    { name: 'description', content: t.write(page.description ?? '') || shop.description || title },
    { tagName: 'link', rel: 'canonical', href: url },
    { property: 'og:title', content: ownTitle ?? shop.name },
    { property: 'og:url', content: url },
    ...(page.image ? [{ property: 'og:image', content: toAbsoluteUrl(page.image, shop.url) }] : []),
  ]
}
