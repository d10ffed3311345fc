import { formatCount } from '~/business/core/text/count'
import { LiveProgress } from '../live-progress'
import type { ImportJob } from './import-stages'

export function ImportProgress({ done, total }: Pick<ImportJob, 'done' | 'total'>) {
  return (
    <LiveProgress done={done} total={total}>
      {total > 0 ? `${formatCount(done)} of ${formatCount(total)} done` : 'Reading the file…'}
    </LiveProgress>
  )
}
