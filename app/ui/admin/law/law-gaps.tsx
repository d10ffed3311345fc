import { Notice } from '../../notice'
import { PathLink } from '../../path-link'

export function LawGaps({ gaps, linked }: { gaps: string[]; linked?: boolean }) {
  if (gaps.length === 0) return null
  return (
    <Notice tone="warning" title="European law: something is missing">
      {gaps.map((gap) => (
        <p key={gap}>{gap}</p>
      ))}
      {linked && (
        <PathLink to="/admin/settings/europe" className="font-semibold underline">
          Open the settings
        </PathLink>
      )}
    </Notice>
  )
}
