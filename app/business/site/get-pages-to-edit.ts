import * as z from 'zod'
import { fail, pipe, withSchema } from '~/compose/with-context'
import { requireStaff } from '../accounts/permissions'
import type { Context } from '../context'
import { id } from '../fields'
import { toEditableText } from '../products/description'
import { refuseMissing } from '../versions'

function findPages(_: unknown, { db }: Context) {
  return db.page.findMany({ select: { id: true, slug: true, title: true }, orderBy: { id: 'asc' } })
}

export const listPagesToEdit = pipe(requireStaff, findPages)

async function findPageById({ id }: { id: number }, { db }: Context) {
  const page = await db.page.findUnique({ where: { id } })
  return page ? { ...page, body: toEditableText(page.body) } : fail(refuseMissing('page'))
}

export const getPageToEdit = pipe(
  requireStaff,
  withSchema(z.object({ id: id().catch(0) }))(findPageById),
)
