import * as z from 'zod'
import type { Context, WriteContext } from '~/business/core/context'
import { countPages, pageNumber, toSlice } from '~/business/core/paging'
import { requireStaff } from '~/business/core/permissions'
import { formatCount } from '~/business/core/text/count'
import { raiseShopAlert } from '~/business/mail/shop-alerts'
import { assign, pipe, withSchema } from '~/compose/with-context'
import { findLinks } from './find-links'

export const ALERT_TOPIC = 'picture-copies'
const PAGE_SIZE = 50

export type Progress = Record<'waiting' | 'copied' | 'failed', number>

export async function countCopies(_: unknown, { db }: Context): Promise<Progress> {
  const groups = await db.pictureCopy.groupBy({ by: ['status'], _count: true })
  const progress = { waiting: 0, copied: 0, failed: 0 }
  for (const { status, _count } of groups) progress[status] = _count
  return progress
}

/** The merchant who pressed the button has probably left the page by now. */
export async function reportFailures({ failed }: Progress, context: WriteContext): Promise<void> {
  const alert = {
    topic: ALERT_TOPIC,
    title: `${formatCount(failed, 'picture')} could not be copied`,
    message: 'They are still links to another site, and will stop showing when that site closes.',
    path: '/admin/import/pictures',
  }
  await raiseShopAlert(alert, context)
}

async function listFailures({ page }: { page: number }, { db }: Context) {
  const rows = await db.pictureCopy.findMany({
    where: { status: 'failed' },
    orderBy: [{ dueAt: 'asc' }, { id: 'asc' }],
    ...toSlice(page, PAGE_SIZE),
  })
  const products = await db.product.findMany({
    where: { id: { in: rows.flatMap(({ productIds }) => productIds.slice(0, 1)) } },
    select: { id: true, name: true },
  })
  return rows.map(({ link, problem, productIds }) => ({
    link,
    problem,
    product: products.find(({ id }) => id === productIds[0]) ?? null,
  }))
}

type Counted = { page: number; progress: Progress }

/** This reads the whole catalogue, which a page that refreshes during a run must not. */
async function countLinks({ progress }: Counted, context: Context): Promise<number> {
  return progress.waiting || (await findLinks(null, context)).size
}

const countFailurePages = ({ progress }: Counted) => countPages(progress.failed, PAGE_SIZE)

const failuresQuery = z.object({ page: pageNumber })

export const getCopyProgress = pipe(requireStaff, countCopies)

export const getCopyFailures = pipe(requireStaff, withSchema(failuresQuery)(listFailures))

export const getCopyingPage = pipe(
  requireStaff,
  withSchema(failuresQuery)(
    pipe(
      assign({ progress: countCopies }),
      assign({ links: countLinks, failures: listFailures, pageCount: countFailurePages }),
    ),
  ),
)
