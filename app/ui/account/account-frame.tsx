import { useLocation } from '@remix-run/react'
import type { ReactNode } from 'react'
import { Button } from '../button'
import { Confirmation } from '../confirmation'
import { PageErrors } from '../form/form-errors'
import { IntentForm } from '../form/intent-form'
import { PathLink } from '../path-link'
import { say, useTranslator, type Wording } from '../translate'

const TABS = [
  ['/account', say('Orders')],
  ['/account/addresses', say('Addresses')],
  ['/account/settings', say('Settings')],
] as const

type AccountFrameProps = { confirmations: Map<string, Wording>; children: ReactNode }

export function AccountFrame({ confirmations, children }: AccountFrameProps) {
  const t = useTranslator()
  const { pathname } = useLocation()
  return (
    <>
      <div className="flex items-center justify-between gap-4">
        <h1 className="heading text-3xl sm:text-4xl">{t('Your account')}</h1>
        <IntentForm intent="signOut" action="/account/sign-out">
          <Button variant="secondary" size="sm">
            {t('Sign out')}
          </Button>
        </IntentForm>
      </div>
      <nav aria-label={t('Your account')} className="mt-4 mb-6 flex gap-8 border-b border-line">
        {TABS.map(([path, label]) => (
          <PathLink
            key={path}
            to={path}
            aria-current={path === pathname ? 'page' : undefined}
            className="header-tab"
          >
            {t.write(label)}
          </PathLink>
        ))}
      </nav>
      <div className="grid grid-cols-1 gap-6">
        <Confirmation messages={confirmations} />
        {children}
        <PageErrors />
      </div>
    </>
  )
}
