import type { Context, Source } from '~/business/core/context'
import { NotFound } from '~/business/core/errors'
import { say } from '~/business/core/language/phrase'
import { toPlainText } from '~/business/core/text/to-plain-text'
import { fail } from '~/compose/with-context'
import { findTrail, listEnclosingIds, readCategoryTree } from './categories/category-tree'

export async function getProduct({ slug }: { slug: string }, context: Context) {
  const found = await context.rememberProduct(readProduct, slug)
  if (!found) return fail(new NotFound(say('We could not find that product.')))
  const { otherCategoryIds: _others, safety, ...product } = found
  const tree = await context.remember(readCategoryTree)
  const trail = findTrail(tree, product.categoryId).map(({ slug, name }) => ({ slug, name }))
  return {
    ...product,
    safety: context.shop.lawFeatures.includes('productSafety') ? safety : null,
    category: trail.at(-1) ?? null,
    /** From the top down to the main category. */
    trail,
    categoryIds: listEnclosingIds(tree, found),
  }
}

async function readProduct({ db }: Pick<Source, 'db'>, slug: string) {
  const stored = await db.product.findFirst({
    where: { slug, status: 'active' },
    select: {
      id: true,
      slug: true,
      name: true,
      description: true,
      vendor: true,
      optionNames: true,
      images: true,
      categoryId: true,
      otherCategoryIds: true,
      attributes: true,
      seoTitle: true,
      seoDescription: true,
      manufacturer: true,
      responsiblePerson: true,
      safetyInformation: true,
    },
  })
  if (!stored) return null
  const { attributes, manufacturer, responsiblePerson, safetyInformation, ...product } = stored
  return {
    ...product,
    summary: summarise(product.description),
    attributes: attributes.flatMap(({ name, values, hidden }) => (hidden ? [] : { name, values })),
    safety: { manufacturer, responsiblePerson, safetyInformation },
  }
}

/** As much as a search engine shows. */
function summarise(description: string): string {
  const letters = [...toPlainText(description)]
  return letters.length <= 160 ? letters.join('') : `${letters.slice(0, 159).join('').trimEnd()}…`
}
