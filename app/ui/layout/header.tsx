import { useLocation } from '@remix-run/react'
import { Icon } from '../icon'
import { UnderTheHood } from '../inspector/under-the-hood'
import { PathLink } from '../path-link'
import { Sentence, useTranslator } from '../translate'
import type { LayoutData } from './layout-data'
import { MainMenu } from './main-menu'
import { MerchantLink } from './merchant-link'
import { SearchForm } from './search-form'
import { ShopMark } from './shop-mark'

export function Header({ shop, visitor, look, announcement, menu }: LayoutData) {
  const t = useTranslator()
  const { pathname, search } = useLocation()
  // A phone's screen is kept for the form.
  const onCheckout = pathname === '/checkout'
  const listing = pathname === '/products' ? new URLSearchParams(search) : null

  return (
    <header className="relative border-b border-line bg-surface print:hidden">
      <p className="flex items-center justify-center gap-4 bg-brand-strong px-4 py-1.5 text-xs text-white empty:hidden sm:text-sm">
        {shop.demo && (
          <span>
            <Sentence
              text="A demo: nothing is charged. Try the coupon <b>10OFF</b>."
              values={{ b: <strong /> }}
            />
          </span>
        )}
        <UnderTheHood className="shrink-0 rounded-full border border-white/60 px-3 py-1 font-semibold outline-white hover:bg-white/10" />
      </p>
      {announcement.label && (
        <p className="bg-fill px-4 py-2 text-center text-sm font-medium text-on-fill">
          {announcement.url ? (
            <MerchantLink
              url={announcement.url}
              className="underline underline-offset-4 outline-on-fill"
            >
              {announcement.label}
            </MerchantLink>
          ) : (
            announcement.label
          )}
        </p>
      )}
      <div className="page grid grid-cols-[minmax(0,1fr)_auto] items-center gap-x-4 gap-y-2 pt-3 md:grid-cols-[1fr_minmax(0,24rem)_1fr] md:pt-4">
        <PathLink to="/" className="flex w-fit max-w-full items-center gap-2.5">
          <ShopMark name={shop.name} look={look} />
        </PathLink>
        <SearchForm
          query={listing?.get('q') ?? ''}
          className={onCheckout ? 'max-md:hidden' : 'max-md:col-span-2 max-md:row-start-2'}
        />
        <nav aria-label={t('Account and cart')} className="-mr-2.5 flex justify-end">
          {visitor.isStaff && (
            <PathLink to="/admin" className="header-action">
              {t('Admin')}
            </PathLink>
          )}
          <PathLink to="/account" className="header-action">
            <Icon name="user" className="size-6" />
            <span className="max-lg:sr-only">{t('Account')}</span>
          </PathLink>
          <PathLink
            to="/cart"
            aria-label={t('Cart, {count, plural, one {# item} other {# items}}', {
              count: visitor.cartCount,
            })}
            className="header-action"
          >
            <Icon name="bag" className="size-6" />
            <span className="max-lg:hidden">{t('Cart')}</span>
            {visitor.cartCount > 0 && (
              <span className="min-w-5 rounded-full bg-brand px-1.5 text-center text-xs leading-5 text-white">
                {visitor.cartCount}
              </span>
            )}
          </PathLink>
        </nav>
      </div>
      <div
        className={onCheckout ? 'max-md:invisible max-md:h-3 max-md:overflow-hidden' : undefined}
      >
        <MainMenu menu={menu} />
      </div>
    </header>
  )
}
