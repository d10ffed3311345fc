import { useShop } from '../shop-context'
import { useTranslator } from '../translate'
import { UNTIL_CHANGED } from './option-picker'
import type { ProductPage, Variant } from './product-page'

type Fact = [name: string, value: string | null | false | undefined]

function formatWeight(grams: number, locale: string): string {
  const [amount, unit] = grams < 1000 ? [grams, 'g'] : [grams / 1000, 'kg']
  return `${amount.toLocaleString(locale)} ${unit}`
}

/** The product's attributes, and then what is true of the chosen variant. */
export function ProductFacts({ page, variant }: { page: ProductPage; variant?: Variant }) {
  const t = useTranslator()
  const { locale } = useShop()
  const { attributes, optionNames } = page.product
  // With one variant there is no picker to name its values.
  const [only, another] = page.variants
  const lasting: Fact[] = [
    ...optionNames.map((name, index): Fact => [name, !another && only?.optionValues[index]]),
    ...attributes.map(({ name, values }): Fact => [name, values.join(', ')]),
  ]
  const chosen: Fact[] = [
    [t('SKU'), variant?.sku],
    [t('Barcode'), variant?.barcode],
    [t('Weight'), !!variant?.weight && formatWeight(variant.weight, locale)],
    [t('Delivery'), variant?.requiresShipping === false && t('Nothing is shipped')],
  ]
  const facts = [...lasting, ...chosen].filter(([, value]) => value)
  if (facts.length === 0) return null
  return (
    <dl className="mt-6 grid grid-cols-[fit-content(40%)_1fr] gap-x-6 gap-y-1.5 text-sm">
      {facts.map((fact, index) => (
        <div key={index} className={`contents ${chosen.includes(fact) ? UNTIL_CHANGED : ''}`}>
          <dt className="text-muted">{fact[0]}</dt>
          <dd className="min-w-0" suppressHydrationWarning>
            {fact[1]}
          </dd>
        </div>
      ))}
    </dl>
  )
}
