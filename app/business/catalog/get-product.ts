import type { Context, Source } from '~/business/core/context'
import { NotFound } from '~/business/core/errors'
import { say } from '~/business/core/language/phrase'
import { toPlainText } from '~/business/core/text/to-plain-text'
import { fail } from '~/compose/with-context'
import { findTrail, listEnclosingIds, readCategoryTree } from './categories/category-tree'

export async function getProduct({ slug }: { slug: string }, { remember, shop }: Context) {
  const product = await remember(readProduct, slug, shop.lawFeatures.includes('productSafety'))
  return product ?? fail(new NotFound(say('We could not find that product.')))
}

async function readProduct({ db, remember }: Source, slug: string, showsSafety: boolean) {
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
  const { otherCategoryIds: _others, attributes, ...rest } = stored
  const { manufacturer, responsiblePerson, safetyInformation, ...product } = rest
  const tree = await remember(readCategoryTree)
  const trail = findTrail(tree, product.categoryId).map(({ slug, name }) => ({ slug, name }))
  return {
    ...product,
    summary: summarise(product.description),
    attributes: attributes.flatMap(({ name, values, hidden }) => (hidden ? [] : { name, values })),
    safety: showsSafety ? { manufacturer, responsiblePerson, safetyInformation } : null,
    category: trail.at(-1) ?? null,
    /** From the top down to the main category. */
    trail,
    categoryIds: listEnclosingIds(tree, stored),
  }
}

/** As much as a search engine shows. */
function summarise(description: string): string {
  const letters = [...toPlainText(description)]
  return letters.length <= 160 ? letters.join('') : `${letters.slice(0, 159).join('').trimEnd()}…`
}
