import type { ReactNode } from 'react'
import type { CartView } from '~/business/cart/present-cart'
import type { Currency } from '~/business/core/money/format-amount'
import { Price } from '../price'
import { useTranslator } from '../translate'

type TotalsProps = Pick<
  CartView,
  'totals' | 'taxes' | 'couponCode' | 'shippingWaived' | 'pricesIncludeTax'
> & {
  /** Its name, if there is one. */
  shippingMethod: string | undefined
  /** What the total still lacks. */
  unknown?: { label: string; why: string }
  refunded?: number
  currency?: Currency
}

function Row(props: { label: string; className?: string; children: ReactNode }) {
  return (
    <div className={`flex justify-between gap-4 ${props.className ?? ''}`}>
      <dt className="min-w-0">{props.label}</dt>
      <dd className="shrink-0 tabular-nums">{props.children}</dd>
    </div>
  )
}

/** The sums of a cart or an order. */
export function Totals(props: TotalsProps) {
  const t = useTranslator()
  const { totals, couponCode, pricesIncludeTax, shippingMethod, refunded = 0, currency } = props
  const show = (amount: number) => <Price amount={amount} currency={currency} />
  const showTaxes = (className?: string) =>
    props.taxes
      .filter(({ tax }) => tax > 0)
      .map(({ rate, percentage, tax }) => (
        <Row
          key={rate}
          label={
            pricesIncludeTax
              ? t('Included tax ({percentage})', { percentage })
              : t('Tax ({percentage})', { percentage })
          }
          className={className}
        >
          {show(tax)}
        </Row>
      ))
  return (
    <dl className="grid gap-2.5 text-sm">
      <Row label={t('Subtotal')}>{show(totals.subtotal)}</Row>
      {totals.discount > 0 && (
        <Row
          label={couponCode ? t('Discount ({code})', { code: couponCode }) : t('Discount')}
          className="text-accent"
        >
          {show(-totals.discount)}
        </Row>
      )}
      {shippingMethod && (
        <Row label={t('Shipping ({method})', { method: shippingMethod })}>
          {totals.shipping === 0 ? t('Free') : show(totals.shipping)}
        </Row>
      )}
      {props.unknown && (
        <Row label={props.unknown.label} className="text-muted">
          {props.unknown.why}
        </Row>
      )}
      {props.shippingWaived > 0 && (
        <Row
          label={t('Coupon {code} saved you', { code: couponCode ?? '' })}
          className="text-accent"
        >
          {show(props.shippingWaived)}
        </Row>
      )}
      {!pricesIncludeTax && showTaxes()}
      <Row label={t('Total')} className="mt-1 border-t border-line pt-3 text-lg font-semibold">
        {show(totals.total)}
      </Row>
      {pricesIncludeTax && showTaxes('text-muted')}
      {refunded > 0 && <Row label={t('Refunded')}>{show(refunded)}</Row>}
    </dl>
  )
}
