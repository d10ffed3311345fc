import { useEffect, useRef, useState } from 'react'
import { Button } from '../button'
import { joinClasses } from '../class-names'
import { IntentForm } from '../form/intent-form'
import { Icon } from '../icon'
import { useLayout } from '../layout/layout-data'
import { Price } from '../price'
import { QuantityField } from '../cart/quantity-field'
import { CouponNote } from './coupon-note'
import { findPrices, type ProductPage } from './product-page'
import { StockNote } from './stock-note'
import { VariantPicker } from './variant-picker'

export function PurchasePanel({ product, variants, coupon }: ProductPage) {
  const { shop } = useLayout()
  const panel = useRef<HTMLDivElement>(null)
  const [chosenId, setChosenId] = useState<number>()

  function readChoice() {
    const form = panel.current?.querySelector('form')
    if (form) setChosenId(Number(new FormData(form).get('variantId')))
  }
  // The shopper may have chosen before the script arrived.
  useEffect(readChoice, [])

  const first = variants.find((variant) => variant.canBuy) ?? variants[0]
  if (!first) return null
  const chosen = variants.find((variant) => variant.id === chosenId) ?? first
  const hasChoice = variants.length > 1

  return (
    <div ref={panel} className="grid gap-6">
      {/* Without JavaScript this cannot follow the choice, and each variant shows its own price. */}
      <div aria-live="polite" className={joinClasses(hasChoice && 'noscript:hidden')}>
        <p>
          <Price {...findPrices(chosen)} className="text-2xl font-semibold" />
          {shop.pricesIncludeTax && <span className="ml-2 text-sm text-muted">including tax</span>}
        </p>
        <StockNote variant={chosen} />
      </div>
      <CouponNote product={product} coupon={coupon} />
      <IntentForm intent="add" onChange={readChoice} className="grid gap-5">
        <VariantPicker
          label={product.optionNames.join(' / ') || 'Option'}
          variants={variants}
          defaultId={first.id}
        />
        <QuantityField label="Quantity" defaultValue={1}>
          <Button size="lg" disabled={!first.canBuy} className="grow px-4!">
            <Icon name="bag" /> {first.canBuy ? 'Add to cart' : 'Sold out'}
          </Button>
        </QuantityField>
      </IntentForm>
    </div>
  )
}
