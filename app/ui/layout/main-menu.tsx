import { useLocation } from '@remix-run/react'
import { toCategoryPath } from '~/business/core/paths'
import { useTranslator } from '../translate'
import { CategoryMenu } from './category-menu'
import type { LayoutData } from './layout-data'
import { MerchantLink } from './merchant-link'

/** The merchant's own links, or else the first categories. `CategoryMenu` reaches all the rest. */
export function MainMenu({ menu }: Pick<LayoutData, 'menu'>) {
  const t = useTranslator()
  const { pathname, search } = useLocation()
  const category = pathname === '/products' && new URLSearchParams(search).get('category')
  const current = category ? toCategoryPath(category) : pathname
  const links =
    menu.links.length > 0
      ? menu.links
      : [
          { label: t('All products'), url: '/products' },
          ...menu.categories.map(({ slug, name }) => ({ label: name, url: toCategoryPath(slug) })),
        ]

  return (
    <nav aria-label={t('Menu')} className="page mt-1 flex gap-6 md:gap-8">
      {menu.leavesOutCategories && <CategoryMenu />}
      <div className="flex min-w-0 gap-6 overflow-x-auto [scrollbar-width:thin] md:gap-7">
        {links.map(({ label, url }, index) => (
          <MerchantLink
            key={index}
            url={url}
            aria-current={url === current ? 'page' : undefined}
            className="header-tab"
          >
            {label}
          </MerchantLink>
        ))}
      </div>
    </nav>
  )
}
