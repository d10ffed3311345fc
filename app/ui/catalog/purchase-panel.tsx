import { useLocation } from '@remix-run/react'
import { useEffect, useRef } from 'react'
import { toProductPath } from '~/business/core/paths'
import { Button } from '../button'
import { QuantityField } from '../cart/quantity-field'
import { DateTime } from '../date-time'
import { IntentForm } from '../form/intent-form'
import { Icon } from '../icon'
import { PriceNotes } from '../law/price-notes'
import { useLayout } from '../layout/layout-data'
import { Price } from '../price'
import { Sentence, useTranslator } from '../translate'
import { useHydrated } from '../use-hydrated'
import { listPickers } from './choice'
import { CouponNote } from './coupon-note'
import { OptionPicker, UNTIL_CHANGED } from './option-picker'
import { findPrices, type ProductPage, type Variant } from './product-page'
import { StockNote } from './stock-note'
import type { Choosing } from './use-choice'

function Offer({ variant }: { variant: Variant }) {
  const t = useTranslator()
  const { shop } = useLayout()
  return (
    <>
      <p>
        <Price {...findPrices(variant)} className="text-2xl font-semibold" />
        {shop.pricesIncludeTax && (
          <span className="ml-2 text-sm text-muted">{t('including tax')}</span>
        )}
      </p>
      <PriceNotes {...variant} />
      {variant.saleEndsAt && (
        <p className="mt-1 text-sm text-accent">
          <Sentence
            text="Sale ends <date></date>"
            values={{ date: <DateTime value={variant.saleEndsAt} format="dateTime" /> }}
          />
        </p>
      )}
      <StockNote variant={variant} />
    </>
  )
}

export function PurchasePanel({ page, choosing }: { page: ProductPage; choosing: Choosing }) {
  const t = useTranslator()
  const { choice, path, coupon, followForm } = choosing
  const { variant } = choice
  const { key } = useLocation()
  const panel = useRef<HTMLDivElement>(null)
  const pickers = listPickers(page, choice, t)
  // Without JavaScript the button cannot follow the choice, so it serves if any choice would do.
  const canAdd = useHydrated() ? variant?.canBuy : page.variants.some(({ canBuy }) => canBuy)

  function readPickers() {
    const form = panel.current?.querySelector('form')
    if (form) followForm(form)
  }
  // eslint-disable-next-line react-hooks/exhaustive-deps -- once, for a choice made before the script arrived
  useEffect(readPickers, [])

  return (
    <div ref={panel} className="grid gap-6">
      <div aria-live="polite" className={`min-h-17 ${UNTIL_CHANGED}`}>
        {variant ? (
          <Offer variant={variant} />
        ) : (
          <p className="text-lg text-muted">
            {t('This does not come in {options}.', { options: choice.options.join(' / ') })}
          </p>
        )}
      </div>
      <CouponNote {...page} />
      <IntentForm intent="add" action={path} onChange={readPickers} className="grid gap-5">
        {pickers[0]?.name !== 'variantId' && (
          <input type="hidden" name="variantId" value={variant?.id ?? ''} />
        )}
        {coupon && <input type="hidden" name="coupon" value={coupon} />}
        {pickers.map((picker) => (
          <OptionPicker key={key + picker.name} {...picker} />
        ))}
        <QuantityField label={t('Quantity')} defaultValue={1}>
          <Button size="lg" disabled={!canAdd} className="grow px-4!">
            <Icon name="bag" />{' '}
            {canAdd ? t('Add to cart') : variant ? t('Sold out') : t('Unavailable')}
          </Button>
        </QuantityField>
        {/* After the other button, since Enter presses the first. */}
        {pickers.length > 0 && (
          <Button
            variant="secondary"
            formMethod="get"
            formAction={`${toProductPath(page.product.slug)}/choose`}
            className="not-noscript:hidden"
          >
            {t('Show price and picture for this choice')}
          </Button>
        )}
      </IntentForm>
    </div>
  )
}
