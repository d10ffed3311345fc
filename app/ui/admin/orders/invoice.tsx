import type { SerializeFrom } from '@remix-run/node'
import type { getInvoice } from '~/business/admin/orders'
import type { UnpackData } from '~/compose'
import { useLayout } from '../../layout/layout-data'
import { ShopLook } from '../../layout/shop-look'
import { ShopLogo } from '../../layout/shop-mark'
import { Price } from '../../price'
import { Table } from '../../table'

type InvoiceProps = SerializeFrom<UnpackData<typeof getInvoice>>

export function Invoice({ order, invoice }: InvoiceProps) {
  const { seller, words } = invoice
  const { look } = useLayout()
  return (
    <ShopLook look={look}>
      <article
        lang={words.language}
        className="grid grid-cols-1 gap-8 rounded-card border border-line bg-surface p-5 text-sm sm:p-10 print:border-0 print:p-0"
      >
        <header className="flex flex-wrap justify-between gap-6 border-b-4 border-fill pb-6">
          <div className="min-w-0">
            {look.logo && <ShopLogo logo={look.logo} alt="" className="mb-3 h-14" />}
            <p className="heading text-2xl">{seller.name}</p>
            <p className="mt-2 whitespace-pre-line">{seller.details}</p>
          </div>
          <div className="sm:text-right">
            <h1 className="heading text-2xl text-brand">{words.title}</h1>
            <p className="mt-2">{words.facts}</p>
            <p className="font-semibold">{words.state}</p>
          </div>
        </header>
        <InvoiceAddresses invoice={invoice} />
        <InvoiceLines {...{ order, invoice }} />
        <InvoiceTotals {...{ order, invoice }} />
        {order.paymentInstructions && (
          <section className="break-inside-avoid">
            <h2 className="eyebrow mb-1">{words.howToPay}</h2>
            <p className="whitespace-pre-line">{order.paymentInstructions}</p>
          </section>
        )}
        {invoice.closingNote && <p className="whitespace-pre-line">{invoice.closingNote}</p>}
      </article>
    </ShopLook>
  )
}

function InvoiceAddresses({ invoice }: Pick<InvoiceProps, 'invoice'>) {
  return (
    <div className="grid gap-6 sm:grid-cols-2 print:grid-cols-2">
      {invoice.parties.map(({ heading, lines }) => (
        <section key={heading}>
          <h2 className="eyebrow mb-1">{heading}</h2>
          <p className="wrap-anywhere whitespace-pre-line">{lines.join('\n')}</p>
        </section>
      ))}
    </div>
  )
}

function InvoiceLines({ order, invoice }: InvoiceProps) {
  const { shipping } = order.totals
  const { words } = invoice
  const nameRate = (taxRate: number) => {
    const part = order.taxes.find(({ rate }) => rate === taxRate)
    return order.taxes.length > 1 && part && `${words.tax} ${part.percentage}`
  }
  const rows = [
    ...order.lines.map((line) => ({
      ...line,
      note: [line.variantName, line.sku, nameRate(line.taxRate)].filter(Boolean).join(' · '),
    })),
    ...(order.delivery === 'none'
      ? []
      : [
          {
            name: words.shipping,
            note: order.shippingMethod,
            quantity: 1,
            unitPrice: shipping,
            discount: 0,
            tax: invoice.shippingTax,
            total: order.pricesIncludeTax ? shipping : shipping + invoice.shippingTax,
          },
        ]),
  ]
  const hasDiscount = order.totals.discount > 0
  const show = (amount: number) => (
    <td className="text-right">
      <Price amount={amount} currency={order} />
    </td>
  )
  return (
    <Table
      label="Items"
      className="max-sm:[&_:is(td,th)]:px-2 print:overflow-visible print:rounded-none print:border-x-0 print:[&_:is(td,th)]:px-2"
    >
      <thead>
        <tr className="*:not-first:text-right">
          <th>{words.columns.item}</th>
          <th>{words.columns.quantity}</th>
          <th>{words.columns.price}</th>
          {hasDiscount && <th>{words.columns.discount}</th>}
          <th>{words.columns.tax}</th>
          <th>{words.columns.total}</th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={index} className="break-inside-avoid tabular-nums">
            <td className="min-w-36 wrap-anywhere">
              {row.name}
              <p className="text-muted">{row.note}</p>
            </td>
            <td className="text-right">{row.quantity}</td>
            {show(row.unitPrice)}
            {hasDiscount && show(-row.discount)}
            {show(row.tax)}
            {show(row.total)}
          </tr>
        ))}
      </tbody>
    </Table>
  )
}

const TONES = {
  quiet: 'text-muted',
  strong: 'border-t border-line pt-2 text-base font-semibold',
}

function InvoiceTotals({ order, invoice: { words } }: InvoiceProps) {
  return (
    <dl className="ml-auto grid w-full max-w-xs break-inside-avoid gap-2 px-4 tabular-nums print:px-2">
      {words.sums.map(({ label, amount, tone }, index) => (
        <div key={index} className={`flex justify-between gap-6 ${tone ? TONES[tone] : ''}`}>
          <dt>{label}</dt>
          <dd>
            <Price amount={amount} currency={order} />
          </dd>
        </div>
      ))}
    </dl>
  )
}
