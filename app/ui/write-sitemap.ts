import { TO_PATH } from '~/business/core/paths'
import type { getSitemap } from '~/business/storefront'
import type { SitemapEntry } from '~/business/storefront/get-sitemap'
import type { UnpackData } from '~/compose'

function toPath(entry: SitemapEntry): string {
  if ('slug' in entry) return TO_PATH[entry.kind](entry.slug)
  return entry.kind === 'home' ? '/' : '/products'
}

function writeLocation(url: string): string {
  return `<loc>${url.replace(/[&<>'"]/g, (sign) => `&#${sign.charCodeAt(0)};`)}</loc>`
}

function writeDocument(root: string, items: string[]): string {
  const start = `<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">`
  return `<?xml version="1.0" encoding="UTF-8"?>\n${start}\n${items.join('\n')}\n</${root}>\n`
}

export function writeSitemap({
  publicUrl,
  partCount,
  entries,
}: UnpackData<typeof getSitemap>): string {
  if (!entries) {
    const parts = Array.from({ length: partCount }, (_, index) =>
      writeLocation(`${publicUrl}/sitemap.xml?part=${index + 1}`),
    )
    return writeDocument(
      'sitemapindex',
      parts.map((part) => `<sitemap>${part}</sitemap>`),
    )
  }
  const urls = entries.map((entry) => {
    const changed = 'slug' in entry && entry.updatedAt?.toISOString()
    const lastmod = changed ? `<lastmod>${changed}</lastmod>` : ''
    return `<url>${writeLocation(publicUrl + toPath(entry))}${lastmod}</url>`
  })
  return writeDocument('urlset', urls)
}
