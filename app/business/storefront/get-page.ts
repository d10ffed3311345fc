import * as z from 'zod'
import type { Context, Source } from '~/business/core/context'
import { NotFound } from '~/business/core/errors'
import { lookupKey } from '~/business/core/fields'
import { say } from '~/business/core/language/phrase'
import { fail, withSchema } from '~/compose/with-context'

function readPages({ db }: Source) {
  return db.page.findMany({ select: { slug: true, title: true }, orderBy: { id: 'asc' } })
}

export const listPages = (_: unknown, { remember }: Context) => remember(readPages)

async function findPage({ slug }: { slug: string }, { db }: Context) {
  const page = await db.page.findUnique({
    where: { slug },
    select: { slug: true, title: true, body: true },
  })
  return page ?? fail(new NotFound(say('We could not find that page.')))
}

export const getPage = withSchema(z.object({ slug: lookupKey }))(findPage)
