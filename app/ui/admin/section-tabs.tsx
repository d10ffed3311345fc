import { PathLink } from '../path-link'

type SectionTabsProps = { label: string; tabs: { to: string; label: string; isCurrent: boolean }[] }

/** Links between the pages of one screen. */
export function SectionTabs({ label, tabs }: SectionTabsProps) {
  return (
    <nav aria-label={label} className="flex gap-x-6 border-b border-line text-sm font-semibold">
      {tabs.map((tab) => (
        <PathLink
          key={tab.label}
          to={tab.to}
          aria-current={tab.isCurrent ? 'page' : undefined}
          className="-mb-px border-b-2 border-transparent py-3 text-muted hover:text-ink aria-[current]:border-brand aria-[current]:text-brand"
        >
          {tab.label}
        </PathLink>
      ))}
    </nav>
  )
}
