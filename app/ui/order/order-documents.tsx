import type { SerializeFrom } from '@remix-run/node'
import type { DocumentView } from '~/business/orders/invoices/list-documents'
import { Card } from '../card'
import { DateTime } from '../date-time'
import { useTranslator } from '../translate'

export function OrderDocuments({ documents }: { documents: SerializeFrom<DocumentView>[] }) {
  const t = useTranslator()
  if (documents.length === 0) return null
  return (
    <Card title={t('Documents')}>
      <ul className="grid gap-2">
        {documents.map(({ path, title, issuedAt }) => (
          <li key={path} className="flex flex-wrap justify-between gap-x-4">
            <a href={path} className="link">
              {title} (PDF)
            </a>
            <span className="text-muted">
              <DateTime value={issuedAt} />
            </span>
          </li>
        ))}
      </ul>
    </Card>
  )
}
