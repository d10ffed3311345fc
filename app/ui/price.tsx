import { formatAmount, type Currency } from '~/business/core/money/format-amount'
import { joinClasses } from './class-names'
import { useShop } from './shop-context'
import { Sentence } from './translate'

/**
 * Formats minor units in the shop's currency, or in an order's own. Prefer `Price` for text on the
 * page: a browser may format it differently from the server, and `Price` still hydrates.
 */
export function useMoney(currency?: Currency): (amount: number) => string {
  const shop = useShop()
  const { currency: code, currencyDigits } = currency ?? shop
  return (amount) => formatAmount(amount, { locale: shop.locale, currency: code, currencyDigits })
}

type PriceProps = {
  amount: number
  /** Struck through beside the amount, when it is higher. */
  was?: number | null
  currency?: Currency
  className?: string
}

export function Price({ amount, was, currency, className }: PriceProps) {
  const format = useMoney(currency)
  if (!was || was <= amount) {
    return (
      <span className={joinClasses('whitespace-nowrap', className)} suppressHydrationWarning>
        {format(amount)}
      </span>
    )
  }
  return (
    <span className={joinClasses('inline-flex flex-wrap items-baseline gap-x-2', className)}>
      <span className="text-accent" suppressHydrationWarning>
        {format(amount)}
      </span>
      <span className="sr-only">
        , <Sentence text="was" />{' '}
      </span>
      <s className="text-[0.85em] font-normal text-muted" suppressHydrationWarning>
        {format(was)}
      </s>
    </span>
  )
}

/** A product's price, or the lowest of its prices. */
export function LowestPrice({ hasHigher, ...props }: PriceProps & { hasHigher: boolean }) {
  const price = <Price {...props} />
  return hasHigher ? <Sentence text="From <price></price>" values={{ price }} /> : price
}
