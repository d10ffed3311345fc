import type { addTaxPreset } from '~/business/admin/tax'
import { formatCount } from '~/business/core/text/count'
import type { UnpackData } from '~/compose'
import { Notice } from '../../notice'
import { PathLink } from '../../path-link'

type MergeReportProps = UnpackData<typeof addTaxPreset> & { notes?: string[] }

/** What a preset or a file did to the shop's rates. */
export function MergeReport({ added, changed, unchanged, deleted, kept, notes }: MergeReportProps) {
  const rest = Object.entries({ changed, unchanged, deleted })
    .filter(([, count]) => count > 0)
    .map(([outcome, count]) => `${count.toLocaleString('en')} ${outcome}`)
  return (
    <Notice
      tone="success"
      title={`${[`${formatCount(added, 'rate')} added`, ...rest].join(', ')}.`}
    >
      {kept > 0 && <p>Kept in place of the preset’s: {formatCount(kept, 'rate')} of your own.</p>}
      {notes?.map((note) => (
        <p key={note}>{note}</p>
      ))}
      <PathLink to="/admin/tax" className="font-semibold underline">
        See your rates
      </PathLink>
    </Notice>
  )
}
