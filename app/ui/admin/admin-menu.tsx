import { Form, useLocation } from '@remix-run/react'
import type { getAdminLayout } from '~/business/admin/layout'
import type { UnpackData } from '~/compose'
import { postIntent } from '../form/post-intent'
import { useLaw } from '../law/use-law'
import { PathLink } from '../path-link'

export type Staff = UnpackData<typeof getAdminLayout>

type Section = { title?: string; links: { to: string; label: string; ownerOnly?: boolean }[] }

const WITHDRAWALS = '/admin/withdrawals'

const SECTIONS: Section[] = [
  {
    links: [
      { to: '/admin', label: 'Dashboard' },
      { to: '/admin/orders', label: 'Orders' },
      { to: WITHDRAWALS, label: 'Withdrawals' },
      { to: '/admin/invoices', label: 'Invoices' },
      { to: '/admin/customers', label: 'Customers' },
      { to: '/admin/reports', label: 'Reports' },
    ],
  },
  {
    title: 'Catalogue',
    links: [
      { to: '/admin/products', label: 'Products' },
      { to: '/admin/categories', label: 'Categories' },
      { to: '/admin/search', label: 'Search' },
      { to: '/admin/import', label: 'Import and export' },
    ],
  },
  {
    title: 'Promotions',
    links: [
      { to: '/admin/coupons', label: 'Coupons' },
      { to: '/admin/gift', label: 'Gift' },
    ],
  },
  {
    title: 'Shop',
    links: [
      { to: '/admin/appearance', label: 'Appearance' },
      { to: '/admin/shipping', label: 'Shipping' },
      { to: '/admin/tax', label: 'Tax' },
      { to: '/admin/pages', label: 'Pages' },
      { to: '/admin/redirects', label: 'Redirects' },
      { to: '/admin/mail', label: 'Mail' },
      { to: '/admin/staff', label: 'Staff', ownerOnly: true },
      { to: '/admin/webhooks', label: 'Webhooks', ownerOnly: true },
      { to: '/admin/keys', label: 'API keys', ownerOnly: true },
      { to: '/admin/settings', label: 'Settings' },
    ],
  },
]

const ITEM =
  'block rounded-control px-3 py-2 text-sm font-medium hover:bg-white/10 lg:py-1 aria-[current]:bg-paper aria-[current]:font-semibold aria-[current]:text-brand-strong'

export function AdminMenu({ staff }: { staff: Staff }) {
  const path = useLocation().pathname.replace(/\/$/, '')
  const takesWithdrawals = useLaw('withdrawals')
  const isCurrent = (to: string) => path === to || (to !== '/admin' && path.startsWith(`${to}/`))

  return (
    <div className="flex grow flex-col gap-5 px-3 pb-4">
      <nav aria-label="Admin" className="grid gap-4 lg:gap-3">
        {SECTIONS.map(({ title, links }) => (
          <div key={title ?? ''}>
            {title && <p className="eyebrow mb-1 px-3 text-white/70">{title}</p>}
            <ul className="grid grid-cols-2 gap-0.5 lg:grid-cols-1 lg:gap-0">
              {links
                .filter(({ ownerOnly }) => staff.isOwner || !ownerOnly)
                .filter(({ to }) => takesWithdrawals || to !== WITHDRAWALS)
                .map(({ to, label }) => (
                  <li key={to}>
                    <PathLink
                      to={to}
                      aria-current={isCurrent(to) ? 'page' : undefined}
                      className={ITEM}
                    >
                      {label}
                    </PathLink>
                  </li>
                ))}
            </ul>
          </div>
        ))}
      </nav>
      <div className="mt-auto border-t border-white/15 pt-4">
        <PathLink
          to="/account/settings"
          className="block rounded-control px-3 py-1 hover:bg-white/10"
        >
          <span className="sr-only">Your account: </span>
          <span className="block truncate text-sm font-semibold">{staff.name}</span>
          <span className="block truncate text-xs text-white/70">{staff.email}</span>
        </PathLink>
        <div className="mt-2 grid grid-cols-2 gap-0.5">
          <PathLink to="/" className={ITEM}>
            View shop
          </PathLink>
          <Form method="post" action="/account/sign-out">
            <button {...postIntent('signOut')} className={`${ITEM} w-full text-left`}>
              Sign out
            </button>
          </Form>
        </div>
      </div>
    </div>
  )
}
