import { useFetcher, useLocation } from '@remix-run/react'
import { useEffect, useRef, useState } from 'react'
import type { getCategoryDirectory } from '~/business/storefront'
import type { UnpackData } from '~/compose'
import { Icon } from '../icon'
import { useTranslator } from '../translate'
import { useHydrated } from '../use-hydrated'
import { CategoryDirectory } from './category-directory'

const TAB = 'header-tab flex shrink-0 items-center gap-1.5 font-semibold text-ink'

/** A link to the page of all categories. With JavaScript, it opens them in place. */
export function CategoryMenu() {
  const t = useTranslator()
  const isHydrated = useHydrated()
  const { key } = useLocation()
  // Going to another page closes it.
  const [openedAt, setOpenedAt] = useState<string | null>(null)
  if (openedAt !== null && openedAt !== key) setOpenedAt(null)
  const isOpen = openedAt === key
  const menu = useRef<HTMLDivElement>(null)

  useEffect(() => {
    if (!isOpen) return
    function closeIfDone(event: Event) {
      const target = event.target as Element
      const isInside = event.composedPath().some((each) => each === menu.current)
      const isEscape = event instanceof KeyboardEvent && event.key === 'Escape'
      const isChoice = isInside && event.type === 'click' && target.closest('a')
      // The focus would be lost with the panel.
      if (isEscape || isChoice) menu.current?.querySelector('button')?.focus()
      if (isEscape || isChoice || !isInside) setOpenedAt(null)
    }
    const listening = new AbortController()
    for (const type of ['keydown', 'pointerdown', 'focusin', 'click']) {
      document.addEventListener(type, closeIfDone, { signal: listening.signal })
    }
    return () => listening.abort()
  }, [isOpen])

  const label = (
    <>
      <Icon name={isOpen ? 'close' : 'menu'} /> {t('Categories')}
    </>
  )
  if (!isHydrated) {
    return (
      <a href="/categories" className={TAB}>
        {label}
      </a>
    )
  }
  return (
    <div ref={menu} className="shrink-0">
      <button
        aria-expanded={isOpen}
        onClick={() => setOpenedAt(isOpen ? null : key)}
        className={TAB}
      >
        {label}
      </button>
      {isOpen && <Panel />}
    </div>
  )
}

function Panel() {
  const t = useTranslator()
  const { data, load } = useFetcher<UnpackData<typeof getCategoryDirectory>>()
  useEffect(() => load('/categories'), [load])
  return (
    <div className="absolute inset-x-0 top-full z-40 max-h-[70svh] overflow-y-auto border-y border-line bg-surface shadow-xl">
      <div className="page py-4 md:py-6 md:text-sm">
        {data ? (
          <CategoryDirectory categories={data.categories} />
        ) : (
          <p role="status" className="py-8 text-center text-muted">
            {t('Loading the categories…')}
          </p>
        )}
      </div>
    </div>
  )
}
