import { useLocation, useMatches } from '@remix-run/react'
import { escapePath } from '../escape-path'
import type { LayoutData } from '../layout/layout-data'
import { useTranslator } from '../translate'

/** The way from a page to its run, for those who may inspect. The page is loaded again, to record it. */
export function UnderTheHood({ className }: { className: string }) {
  const t = useTranslator()
  const matches = useMatches()
  const { pathname, search } = useLocation()
  const layout = matches[0]?.data as LayoutData | undefined
  if (!layout?.visitor.canInspect) return null
  const route = matches.at(-1)?.id ?? ''
  const to = route.startsWith('routes/inspect')
    ? '/inspect/runs'
    : `${pathname}${search ? `${search}&` : '?'}inspect=${encodeURIComponent(route)}`
  return (
    <a href={escapePath(to)} rel="nofollow" className={className}>
      {t('Under the hood')}
    </a>
  )
}
