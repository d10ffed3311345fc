import { useLocation } from '@remix-run/react'
import { formatCount } from '../count'
import { Icon } from '../icon'
import { UnderTheHood } from '../inspector/under-the-hood'
import { PathLink } from '../path-link'
import { toCategoryPath } from '../paths'
import type { LayoutData } from './layout-data'
import { SearchForm } from './search-form'

/** The listing's filter has all the rest. */
const MENU_LENGTH = 7

export function Header({ shop, visitor, categories }: LayoutData) {
  const { pathname, search } = useLocation()
  const listing = pathname === '/products' ? new URLSearchParams(search) : null
  const current = listing && (listing.get('category') ?? '')
  const menu = [{ slug: '', name: 'All products' }, ...categories.slice(0, MENU_LENGTH)]

  return (
    <header className="border-b border-line bg-surface print:hidden">
      <p className="flex items-center justify-center gap-4 bg-brand-strong px-4 py-1.5 text-xs text-white empty:hidden sm:text-sm">
        {shop.demo && (
          <span>
            A demo: nothing is charged. Try the coupon <strong>10OFF</strong>.
          </span>
        )}
        <UnderTheHood className="shrink-0 rounded-full border border-white/60 px-3 py-1 font-semibold outline-white hover:bg-white/10" />
      </p>
      <div className="page grid grid-cols-[minmax(0,1fr)_auto] items-center gap-x-4 gap-y-2 pt-3 md:grid-cols-[1fr_minmax(0,24rem)_1fr] md:pt-4">
        <PathLink to="/" className="flex w-fit max-w-full items-center gap-2.5">
          <img src="/favicon.svg" alt="" width={32} height={32} />
          <span className="heading min-w-0 text-xl leading-tight sm:text-2xl">{shop.name}</span>
        </PathLink>
        <SearchForm
          query={listing?.get('q') ?? ''}
          className="max-md:col-span-2 max-md:row-start-2"
        />
        <nav aria-label="Account and cart" className="-mr-2.5 flex justify-end">
          {visitor.isStaff && (
            <PathLink to="/admin" className="header-action">
              Admin
            </PathLink>
          )}
          <PathLink to="/account" className="header-action">
            <Icon name="user" className="size-6" />
            <span className="max-lg:sr-only">Account</span>
          </PathLink>
          <PathLink
            to="/cart"
            aria-label={`Cart, ${formatCount(visitor.cartCount, 'item')}`}
            className="header-action"
          >
            <Icon name="bag" className="size-6" />
            <span className="max-lg:hidden">Cart</span>
            {visitor.cartCount > 0 && (
              <span className="min-w-5 rounded-full bg-accent px-1.5 text-center text-xs leading-5 text-white">
                {visitor.cartCount}
              </span>
            )}
          </PathLink>
        </nav>
      </div>
      <nav
        aria-label="Categories"
        className="page mt-1 flex gap-6 overflow-x-auto [scrollbar-width:thin] md:gap-8"
      >
        {menu.map(({ slug, name }) => (
          <PathLink
            key={slug}
            to={slug ? toCategoryPath(slug) : '/products'}
            aria-current={slug === current ? 'page' : undefined}
            className="header-tab"
          >
            {name}
          </PathLink>
        ))}
      </nav>
    </header>
  )
}
