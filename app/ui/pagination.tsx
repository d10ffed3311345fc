import { useLocation } from '@remix-run/react'
import { Fragment } from 'react'
import { Icon } from './icon'
import { PathLink } from './path-link'
import { useTranslator } from './translate'

const ITEM =
  'inline-flex h-10 min-w-10 items-center justify-center rounded-control px-2 text-sm font-semibold hover:bg-sunken aria-[current]:bg-brand aria-[current]:text-white'

type PaginationProps = {
  page: number
  pageCount: number
  /** Asks crawlers to leave the other pages alone. */
  nofollow?: boolean
}

/** Links that set `?page=` and keep the rest of the query. Renders nothing for a single page. */
export function Pagination({ page, pageCount, nofollow }: PaginationProps) {
  const t = useTranslator()
  const { pathname, search } = useLocation()
  if (pageCount <= 1) return null

  function buildPath(target: number): string {
    const query = new URLSearchParams(search)
    query.delete('done')
    if (target === 1) query.delete('page')
    else query.set('page', String(target))
    return `${pathname}?${query}`.replace(/\?$/, '')
  }

  const numbers = [...new Set([1, page - 1, page, page + 1, pageCount])].filter(
    (number) => number >= 1 && number <= pageCount,
  )
  return (
    <nav aria-label={t('Pages')} className="mt-10 flex flex-wrap items-center justify-center gap-1">
      {page > 1 && (
        <PathLink
          to={buildPath(Math.min(page - 1, pageCount))}
          rel={nofollow ? 'prev nofollow' : 'prev'}
          className={ITEM}
        >
          <Icon name="arrowLeft" />
          <span className="sr-only">{t('Previous page')}</span>
        </PathLink>
      )}
      {numbers.map((number, index) => (
        <Fragment key={number}>
          {number - (numbers[index - 1] ?? 0) > 1 && <span aria-hidden="true">…</span>}
          <PathLink
            to={buildPath(number)}
            rel={nofollow ? 'nofollow' : undefined}
            aria-label={t('Page {number}', { number })}
            aria-current={number === page ? 'page' : undefined}
            className={ITEM}
          >
            {number}
          </PathLink>
        </Fragment>
      ))}
      {page < pageCount && (
        <PathLink
          to={buildPath(page + 1)}
          rel={nofollow ? 'next nofollow' : 'next'}
          className={ITEM}
        >
          <span className="sr-only">{t('Next page')}</span>
          <Icon name="arrowRight" />
        </PathLink>
      )}
    </nav>
  )
}
