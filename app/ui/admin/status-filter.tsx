import { ButtonLink } from '../button'

type StatusFilterProps = { path: string; labels: Record<string, string>; chosen?: string | null }

/** Links that narrow a list by `?status=`. */
export function StatusFilter({ path, labels, chosen }: StatusFilterProps) {
  return (
    <nav aria-label="Status" className="flex flex-wrap gap-2">
      {Object.entries({ '': 'All', ...labels }).map(([value, label]) => (
        <ButtonLink
          key={value}
          to={value ? `${path}?status=${value}` : path}
          size="sm"
          variant={value === (chosen ?? '') ? 'primary' : 'secondary'}
          aria-current={value === (chosen ?? '') ? 'page' : undefined}
        >
          {label}
        </ButtonLink>
      ))}
    </nav>
  )
}
