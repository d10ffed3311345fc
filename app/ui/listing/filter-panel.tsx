// On a wide screen the filters stand beside the products. On a narrow one they are a drawer: a modal
// dialog with JavaScript, and without it the same panel, which shows while the URL ends in #filters.
import { useEffect, useRef, useState, type ReactNode } from 'react'
import { Button, styleButton } from '../button'
import { Icon } from '../icon'
import { useTranslator } from '../translate'
import { useHydrated } from '../use-hydrated'
import { FilterForm } from './filter-form'
import type { Listing } from './listing'

const OPENER = styleButton({ variant: 'secondary', className: 'shrink-0 lg:hidden' })
const CLOSER = '-mr-2.5 grid size-11 place-items-center rounded-control hover:bg-sunken'

export function FilterPanel({ listing }: { listing: Listing }) {
  const t = useTranslator()
  return (
    <section id="filters" aria-label={t('Filters')} tabIndex={-1} className="filter-panel">
      <DrawerHead className="lg:hidden">
        <a href="#open-filters" aria-label={t('Close filters')} className={CLOSER}>
          <Icon name="close" />
        </a>
      </DrawerHead>
      <a href="#results" className="link text-sm not-focus:sr-only max-lg:hidden">
        {t('Skip to the products')}
      </a>
      <FilterForm listing={listing} />
    </section>
  )
}

export function FilterButton({ listing, chosen }: { listing: Listing; chosen: number }) {
  const t = useTranslator()
  const isHydrated = useHydrated()
  const [isOpen, setOpen] = useState(false)
  const label = t('Filters') + (chosen > 0 ? ` (${chosen})` : '')
  if (!isHydrated) {
    return (
      <a id="open-filters" href="#filters" className={OPENER}>
        {label}
      </a>
    )
  }
  return (
    <>
      <button
        id="open-filters"
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
        className={OPENER}
      >
        {label}
      </button>
      {isOpen && <Drawer listing={listing} onClose={() => setOpen(false)} />}
    </>
  )
}

/** The browser keeps the focus inside, closes it on Escape, and gives the focus back. */
function Drawer({ listing, onClose }: { listing: Listing; onClose: () => void }) {
  const t = useTranslator()
  const dialog = useRef<HTMLDialogElement>(null)
  const close = () => dialog.current?.close()

  useEffect(() => {
    const drawer = dialog.current
    if (!drawer?.open) drawer?.showModal()
    // What had the focus may be gone: a category that was chosen, for one.
    else if (!drawer.contains(document.activeElement)) drawer.querySelector('summary')?.focus()
  }, [listing])

  return (
    // eslint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/no-noninteractive-element-interactions -- a click on the backdrop; the keyboard has Escape
    <dialog
      ref={dialog}
      aria-label={t('Filters')}
      onClose={onClose}
      onClick={({ target }) => target === dialog.current && close()}
      className="filter-drawer"
    >
      <DrawerHead className="border-b border-line px-5">
        <button aria-label={t('Close filters')} onClick={close} className={CLOSER}>
          <Icon name="close" />
        </button>
      </DrawerHead>
      <div className="grow overflow-y-auto overscroll-contain px-5 pb-3">
        <FilterForm listing={listing} />
      </div>
      <div className="border-t border-line px-5 py-3">
        <Button type="button" onClick={close} className="w-full">
          <span aria-live="polite">
            {t('Show {count, plural, one {# product} other {# products}}', {
              count: listing.total,
            })}
          </span>
        </Button>
      </div>
    </dialog>
  )
}

function DrawerHead({ className, children }: { className: string; children: ReactNode }) {
  const t = useTranslator()
  return (
    <div className={`flex items-center justify-between py-2 ${className}`}>
      <h2 className="heading text-xl">{t('Filters')}</h2>
      {children}
    </div>
  )
}
