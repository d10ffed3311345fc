import { useMatches } from '@remix-run/react'
import type { LayoutData } from '../layout/layout-data'
import { PathLink } from '../path-link'
import { useTranslator } from '../translate'

/** The way from a page to its run, for those who may inspect. It names the route, not the address. */
export function UnderTheHood({ className }: { className: string }) {
  const t = useTranslator()
  const matches = useMatches()
  const layout = matches[0]?.data as LayoutData | undefined
  if (!layout?.visitor.canInspect) return null
  const route = matches.at(-1)?.id ?? ''
  const query = route.startsWith('routes/inspect') ? '' : `?route=${encodeURIComponent(route)}`
  return (
    <PathLink to={`/inspect/runs${query}`} rel="nofollow" className={className}>
      {t('Under the hood')}
    </PathLink>
  )
}
