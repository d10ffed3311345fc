import * as z from 'zod'
import { chooseSlug, slugField } from '~/business/catalog/choose-slug'
import { keepFormerSlug } from '~/business/catalog/keep-former-slug'
import type { WriteContext } from '~/business/core/context'
import { blankOr, id, longText, lookupId, requiredText, wholeNumber } from '~/business/core/fields'
import { ifSent } from '~/business/core/if-sent'
import { requireStaff } from '~/business/core/permissions'
import { lockSettings } from '~/business/core/settings/lock-settings'
import { claimVersion, version } from '~/business/core/versions'
import { assign, match, pipe, tap, transaction, withSchema } from '~/compose/with-context'
import { deleteCategory } from './delete-category'
import { nestCategory } from './nest-category'

const categoryForm = z.object({
  name: requiredText(500, 'Enter a name.'),
  slug: slugField,
  description: longText(2000),
  parentId: ifSent(blankOr(id())),
  position: blankOr(wholeNumber(1, 999_999)),
})

type Fields = z.output<typeof categoryForm>
type Chosen = { id: number }

/** It starts as the last at the top, and is moved from there. */
async function insertCategory({ name, slug, description }: Fields, { db }: WriteContext) {
  const { _max: last } = await db.category.aggregate({ _max: { position: true } })
  const position = (last.position ?? 0) + 1
  return (await db.category.create({ data: { name, slug, description, position } })).id
}

async function storeCategory(
  { id, name, slug, description }: Chosen & Fields,
  { db }: WriteContext,
) {
  await db.category.updateMany({ where: { id }, data: { name, slug, description } })
}

const nameCategory = ({ id, name }: Chosen & Fields) => ({ id, name })

const createCategory = withSchema(categoryForm)(
  transaction(
    pipe(
      tap(lockSettings),
      assign({ slug: chooseSlug('category') }),
      assign({ id: insertCategory }),
      tap(nestCategory),
      nameCategory,
    ),
  ),
)

const updateCategory = withSchema(categoryForm.extend({ id: lookupId, version }))(
  transaction(
    pipe(
      tap(lockSettings),
      tap(claimVersion('category')),
      assign({ slug: chooseSlug('category') }),
      tap(keepFormerSlug('category')),
      tap(nestCategory),
      tap(storeCategory),
      nameCategory,
    ),
  ),
)

export const addCategory = pipe(requireStaff, match('intent', { create: createCategory }))

export const changeCategory = pipe(
  requireStaff,
  match('intent', { update: updateCategory, delete: deleteCategory }),
)
