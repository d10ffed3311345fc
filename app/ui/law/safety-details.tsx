import type { ProductPage } from '../catalog/product-page'
import { useTranslator } from '../translate'

export function SafetyDetails({ safety }: Pick<ProductPage['product'], 'safety'>) {
  const t = useTranslator()
  const details = [
    [t('Warnings and safety information'), safety?.safetyInformation],
    [t('Manufacturer'), safety?.manufacturer],
    [t('Responsible person in the EU'), safety?.responsiblePerson],
  ].filter(([, text]) => text)
  if (details.length === 0) return null
  return (
    <section className="mt-7 border-t border-line pt-6">
      <h2 className="heading text-xl">{t('Product safety')}</h2>
      <dl className="text-sm">
        {details.map(([name, text]) => (
          <div key={name} className="mt-3">
            <dt className="font-semibold">{name}</dt>
            <dd className="wrap-anywhere whitespace-pre-line text-muted">{text}</dd>
          </div>
        ))}
      </dl>
    </section>
  )
}
