import * as z from 'zod'
import type { Context } from '~/business/core/context'
import { NotFound } from '~/business/core/errors'
import { say } from '~/business/core/language/phrase'
import { fail, first, pipe, withSchema } from '~/compose/with-context'
import { findNewPath } from './find-new-path'
import { readLink, type OldLink } from './old-link'
import { findFixedPath, findWanted } from './usual-links'

const linkQuery = z.object({ link: z.string().startsWith('/') })

type Asked = OldLink & { link: string }

const leadsNowhere = () => fail(new NotFound(say('We could not find that page.')))

const understandLink = ({ link }: { link: string }): Asked => ({ link, ...readLink(link) })

/** One that names the query too comes before one that names the path alone. */
export async function findRedirect({ path, query }: OldLink, { db }: Context) {
  const redirect = await db.redirect.findFirst({
    where: { from: { in: [path + query, path] } },
    orderBy: { from: 'desc' },
  })
  return redirect?.to ?? null
}

async function followMerchantsRedirect(asked: Asked, context: Context) {
  return (await findRedirect(asked, context)) ?? leadsNowhere()
}

/** The rest of the query, such as a coupon or a search, goes along. */
function keepQuery(path: string, { link }: Asked): string {
  const query = new URL(`http://shop${link}`).searchParams
  query.delete('category')
  return query.size > 0 ? `${path}${path.includes('?') ? '&' : '?'}${query}` : path
}

function followUsualLink(asked: Asked) {
  const path = findFixedPath(asked)
  return path ? keepQuery(path, asked) : leadsNowhere()
}

async function followSlug(asked: Asked, context: Context) {
  const wanted = findWanted(asked)
  const path = wanted && (await findNewPath(wanted, context))
  const moved = path && keepQuery(path, asked)
  // A page that is missing for another reason must not lead to itself.
  return moved && moved !== asked.link ? moved : leadsNowhere()
}

/** Where a link that finds no page should lead instead. */
export const followOldLink = withSchema(linkQuery)(
  pipe(understandLink, first(followMerchantsRedirect, followUsualLink, followSlug)),
)
