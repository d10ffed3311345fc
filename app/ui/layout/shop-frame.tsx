import { useLocation } from '@remix-run/react'
import { useEffect, useRef, type ReactNode } from 'react'
import { styleButton } from '../button'
import { useTranslator } from '../translate'
import { Footer } from './footer'
import { Header } from './header'
import type { LayoutData } from './layout-data'
import { ShopLook } from './shop-look'

export function ShopFrame({ children, ...layout }: LayoutData & { children: ReactNode }) {
  const t = useTranslator()
  const main = useRef<HTMLElement>(null)
  const { pathname } = useLocation()

  // A new page starts the keyboard and screen readers at its content, unless it has placed them.
  const shown = useRef(pathname)
  useEffect(() => {
    if (shown.current !== pathname && !main.current?.contains(document.activeElement)) {
      main.current?.focus({ preventScroll: true })
    }
    shown.current = pathname
  }, [pathname])

  return (
    <ShopLook look={layout.look} className="flex min-h-svh flex-col bg-paper print:bg-white">
      <div className="absolute top-2 left-2 z-50 not-focus-within:sr-only">
        <a href="#main" className={styleButton()}>
          {t('Skip to content')}
        </a>
      </div>
      <Header {...layout} />
      <main
        id="main"
        ref={main}
        tabIndex={-1}
        className="page grow pt-6 pb-16 outline-none sm:pt-10"
      >
        {children}
      </main>
      <Footer {...layout} />
    </ShopLook>
  )
}
