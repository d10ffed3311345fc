import * as z from 'zod'
import { keepFormerSlug } from '~/business/catalog/keep-former-slug'
import type { Context, WriteContext } from '~/business/core/context'
import { id, longText, optionalText, requiredText } from '~/business/core/fields'
import { requireStaff } from '~/business/core/permissions'
import { lockSettings } from '~/business/core/settings/lock-settings'
import { toDescription } from '~/business/core/text/description'
import { slugify } from '~/business/core/text/slugify'
import { claimVersion, version, type Edit } from '~/business/core/versions'
import {
  assign,
  fail,
  InputError,
  match,
  pipe,
  tap,
  transaction,
  withSchema,
} from '~/compose/with-context'

const pageForm = z.object({
  title: requiredText(100, 'Enter a title.'),
  slug: optionalText(120),
  body: longText(100_000).refine((text) => text !== '', 'Write the page’s text.'),
})

type Page = z.output<typeof pageForm>

function cleanBody({ body }: Page): Promise<string> {
  return toDescription(body, 'body')
}

async function findFreeSlug({ id, slug: typed, title }: Page & { id?: number }, { db }: Context) {
  const refuse = (message: string) => fail(new InputError(message, ['slug']))
  const slug = slugify(typed || title)
  if (!slug) return refuse('Enter an address with letters or digits in it.')
  const holder = await db.page.findUnique({ where: { slug }, select: { id: true, title: true } })
  return holder && holder.id !== id
    ? refuse(`The page “${holder.title}” already has the address /pages/${slug}.`)
    : slug
}

function insertPage(data: Page, { db }: WriteContext) {
  return db.page.create({ data, select: { id: true, title: true } })
}

const createPage = withSchema(pageForm)(
  pipe(
    assign({ body: cleanBody }),
    transaction(pipe(tap(lockSettings), assign({ slug: findFreeSlug }), insertPage)),
  ),
)

function storePage({ id, version: _claimed, ...data }: Page & Edit, { db }: WriteContext) {
  return db.page.update({ where: { id }, data, select: { id: true, title: true } })
}

const updatePage = withSchema(pageForm.extend({ id: id(), version }))(
  pipe(
    assign({ body: cleanBody }),
    transaction(
      pipe(
        tap(lockSettings),
        tap(claimVersion('page')),
        assign({ slug: findFreeSlug }),
        tap(keepFormerSlug('page')),
        storePage,
      ),
    ),
  ),
)

async function dropPage({ id }: { id: number }, { db }: WriteContext): Promise<void> {
  await db.page.deleteMany({ where: { id } })
}

const deletePage = withSchema(z.object({ id: id() }))(transaction(dropPage))

export const changePages = pipe(
  requireStaff,
  match('intent', { create: createPage, update: updatePage, delete: deletePage }),
)
