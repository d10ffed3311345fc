import { toPagePath } from '~/business/core/paths'
import { WithdrawalLink } from '../law/withdrawal-link'
import { useTranslator } from '../translate'
import type { LayoutData } from './layout-data'
import { MerchantLink } from './merchant-link'

export function Footer({ shop, pages, footer }: LayoutData) {
  const t = useTranslator()
  const toPages = (footer.showPages ? pages : [])
    .map(({ slug, title }) => ({ label: title, url: toPagePath(slug) }))
    .filter(({ url }) => !footer.links.some((link) => link.url === url))
  return (
    <footer className="border-t border-line bg-sunken print:hidden">
      <div className="page flex flex-wrap items-center justify-between gap-x-12 gap-y-5 py-10 text-sm">
        <div className="max-w-md min-w-0">
          <p className="heading text-xl">{shop.name}</p>
          {shop.description && <p className="mt-1 text-muted">{shop.description}</p>}
        </div>
        <nav aria-label={t('About the shop')} className="flex flex-wrap gap-x-6 *:py-2">
          {[...footer.links, ...toPages].map(({ label, url }, index) => (
            <MerchantLink key={index} url={url} className="link">
              {label}
            </MerchantLink>
          ))}
          {shop.email && (
            <a href={`mailto:${shop.email}`} className="link">
              {t('Contact')}
            </a>
          )}
        </nav>
        <WithdrawalLink />
      </div>
    </footer>
  )
}
