import type { getPackingSlips } from '~/business/admin/orders'
import type { UnpackData } from '~/compose'
import { useLayout } from '../../layout/layout-data'
import { ShopLogo } from '../../layout/shop-mark'

type Slips = UnpackData<typeof getPackingSlips>
type PackingSlipProps = Pick<Slips, 'seller' | 'language'> & { slip: Slips['slips'][number] }

/** On paper, each starts a sheet of its own. */
export function PackingSlip({ slip, seller, language }: PackingSlipProps) {
  const { logo } = useLayout().look
  return (
    <article
      lang={language}
      className="space-y-8 rounded-card border border-line bg-surface p-5 text-sm wrap-anywhere not-last:break-after-page sm:p-10 print:border-0 print:p-0"
    >
      <header className="flex flex-wrap justify-between gap-6 border-b-4 border-fill pb-6">
        <div className="min-w-0">
          {logo && <ShopLogo logo={logo} alt="" className="mb-3 h-14" />}
          <p className="heading text-2xl">{seller.name}</p>
          <p className="mt-2 whitespace-pre-line">{seller.details}</p>
        </div>
        <div className="sm:text-right">
          <h2 className="heading mb-2 text-2xl text-brand">
            {slip.title} {slip.number}
          </h2>
          {slip.facts.map((fact) => (
            <p key={fact}>{fact}</p>
          ))}
        </div>
      </header>
      <div>
        <h3 className="eyebrow mb-1">{slip.addressHeading}</h3>
        <p className="text-base whitespace-pre-line">{slip.addressLines.join('\n')}</p>
      </div>
      <table className="w-full text-left [&_:is(td,th)]:py-2 [&_:is(td,th)]:not-last:pr-4 [&_tr]:border-b [&_tr]:border-line">
        <thead>
          <tr className="eyebrow whitespace-nowrap">
            <th>{slip.columns.item}</th>
            <th>{slip.columns.sku}</th>
            <th className="text-right">{slip.columns.quantity}</th>
          </tr>
        </thead>
        <tbody>
          {slip.lines.map(({ name, variantName, sku, quantity }, index) => (
            <tr key={index} className="break-inside-avoid">
              <td>
                {name}
                <p className="text-muted">{variantName}</p>
              </td>
              <td className="font-mono">{sku}</td>
              <td className="text-right text-base font-semibold tabular-nums">{quantity}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {slip.remark && <p>{slip.remark}</p>}
      {slip.note && (
        <div className="break-inside-avoid">
          <h3 className="eyebrow mb-1">{slip.noteHeading}</h3>
          <p className="whitespace-pre-line">{slip.note}</p>
        </div>
      )}
    </article>
  )
}
