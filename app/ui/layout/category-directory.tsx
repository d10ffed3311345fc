import { toCategoryPath } from '~/business/core/paths'
import type { DirectoryEntry } from '~/business/storefront/get-category-directory'
import { Icon } from '../icon'
import { PathLink } from '../path-link'
import { useTranslator } from '../translate'

/** Up to this many categories are quicker to scan than to unfold. */
const MAX_UNFOLDED = 40

const ROW =
  'flex min-h-11 items-center gap-2 rounded-control px-2 py-1 -outline-offset-2 hover:bg-sunken md:min-h-9'

const countAll = (entries: DirectoryEntry[]): number =>
  entries.reduce((count, { children }) => count + 1 + countAll(children), 0)

/** Every category. The branches are `<details>`, which fold by keyboard and without JavaScript. */
export function CategoryDirectory({ categories }: { categories: DirectoryEntry[] }) {
  const open = countAll(categories) <= MAX_UNFOLDED
  return (
    <ul className="-mx-2 gap-x-8 *:break-inside-avoid sm:columns-2 lg:columns-4">
      {categories.map((category) => (
        <Entry key={category.slug} category={category} open={open} />
      ))}
    </ul>
  )
}

function Entry({ category, open }: { category: DirectoryEntry; open: boolean }) {
  const t = useTranslator()
  const { slug, name, productCount, children } = category
  const showLink = (label: string) => (
    <PathLink to={toCategoryPath(slug)} className={ROW}>
      <span className="min-w-0">{label}</span>{' '}
      <span className="text-xs text-muted">{productCount}</span>
    </PathLink>
  )
  if (children.length === 0) return <li>{showLink(name)}</li>
  return (
    <li>
      <details open={open} className="open:[&>summary>svg]:rotate-180">
        <summary className={`${ROW} font-semibold`}>
          <span className="min-w-0">{name}</span>
          <Icon name="chevronDown" className="size-4 text-muted" />
        </summary>
        <ul className="mb-2 ml-2 border-l border-line pl-2">
          <li>{showLink(t('All in {name}', { name }))}</li>
          {children.map((child) => (
            <Entry key={child.slug} category={child} open={open} />
          ))}
        </ul>
      </details>
    </li>
  )
}
