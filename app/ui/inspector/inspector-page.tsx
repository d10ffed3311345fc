import { useLocation } from '@remix-run/react'
import type { ReactNode } from 'react'
import { PageHeader } from '../page-header'
import { PathLink } from '../path-link'
import './inspector.css'

export const inspectorMeta = (title: string) => [
  { title: `${title} · Inspector` },
  { name: 'robots', content: 'noindex' },
]

type InspectorPageProps = { title: ReactNode; description: ReactNode; children: ReactNode }

export function InspectorPage({ title, description, children }: InspectorPageProps) {
  const showsRuns = useLocation().pathname === '/inspect/runs'
  const tabs = (
    <nav aria-label="Inspector’s pages" className="inspector-tabs">
      <PathLink to="/inspect/runs" aria-current={showsRuns}>
        Your requests
      </PathLink>
      <PathLink to="/inspect" aria-current={!showsRuns}>
        Entry points
      </PathLink>
    </nav>
  )
  return (
    <div className="inspector">
      <PageHeader title={title} description={description} actions={tabs} />
      <div className="space-y-10">{children}</div>
    </div>
  )
}
