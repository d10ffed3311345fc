import type { SerializeFrom } from '@remix-run/node'
import type { getImportsPage } from '~/business/transfer'
import type { UnpackData } from '~/compose'
import { Badge } from '../../badge'
import { Card } from '../../card'
import { DateTime } from '../../date-time'
import { PathLink } from '../../path-link'
import { STAGES } from './import-stages'

type RecentImportsProps = Pick<SerializeFrom<UnpackData<typeof getImportsPage>>, 'jobs'>

export function RecentImports({ jobs }: RecentImportsProps) {
  return (
    <Card title="Recent imports">
      <ul className="divide-y divide-line">
        {jobs.map(({ id, fileName, createdAt, stage }) => (
          <li
            key={id}
            className="flex items-center justify-between gap-4 py-3 first:pt-0 last:pb-0"
          >
            <div className="min-w-0">
              <PathLink to={`/admin/import/${id}`} className="link wrap-anywhere">
                {fileName || 'Unnamed file'}
              </PathLink>
              <DateTime value={createdAt} format="dateTime" className="block text-sm text-muted" />
            </div>
            <Badge tone={STAGES[stage].tone}>{STAGES[stage].label}</Badge>
          </li>
        ))}
      </ul>
    </Card>
  )
}
