import type { DocumentView } from '~/business/orders/invoices/list-documents'

const KINDS = { invoice: 'Invoice', credit_note: 'Credit note', reversal: 'Reversal' }

export function DocumentLink({
  kind,
  number,
  path,
}: Pick<DocumentView, 'kind' | 'number' | 'path'>) {
  return (
    <a href={path} className="link font-semibold">
      {KINDS[kind]} <span className="whitespace-nowrap">{number}</span>
    </a>
  )
}
