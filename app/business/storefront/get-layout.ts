import { readCategoryTree } from '~/business/catalog/categories/category-tree'
import { isMember, isStaff } from '~/business/core/actor'
import { chooseFill } from '~/business/core/appearance/derive-palette'
import type { Context } from '~/business/core/context'
import { canInspect } from '~/business/core/inspector-access'
import { findTranslator } from '~/business/core/language/languages'
import { sum } from '~/business/core/money/arithmetic'
import { collect } from '~/compose/with-context'
import { describeLaw } from './describe-law'
import { listPages } from './get-page'
import { pickCategories } from './pick-categories'

const CATEGORIES_IN_MENU = 6

function describeShop(_: unknown, { shop, publicUrl, payments }: Context) {
  const { name, description, email, currency, currencyDigits, locale, pricesIncludeTax } = shop
  return {
    name,
    description,
    email,
    currency,
    currencyDigits,
    locale,
    language: findTranslator(locale).language,
    timeZone: shop.timeZone,
    pricesIncludeTax,
    url: publicUrl,
    demo: payments.test,
  }
}

function describeVisitor(_: unknown, context: Context) {
  const { actor, visitor } = context
  return {
    name: isMember(actor) ? actor.name : null,
    isStaff: isStaff(actor),
    canInspect: canInspect(context),
    cartCount: sum(visitor.cart?.lines.map((line) => line.quantity) ?? []),
  }
}

function describeLook(_: unknown, { shop }: Context) {
  const { logo, showName, favicon, colour, typePairing } = shop.appearance
  return { logo, showName, favicon, colour, typePairing, ...chooseFill(colour) }
}

function describeAnnouncement(_: unknown, { shop: { appearance } }: Context) {
  return { label: appearance.announcement, url: appearance.announcementUrl }
}

/** Only a few categories, so that a shop with hundreds has pages as light as any other. */
async function describeMenu(_: unknown, context: Context) {
  const links = context.shop.appearance.menuLinks
  const categories = links.length > 0 ? [] : await pickCategories(CATEGORIES_IN_MENU, context)
  const tree = await context.remember(readCategoryTree)
  return { links, categories, leavesOutCategories: tree.length > categories.length }
}

function describeFooter(_: unknown, { shop: { appearance } }: Context) {
  return { links: appearance.footerLinks, showPages: appearance.showPagesInFooter }
}

/** What the header and footer of every page show. */
export const getLayout = collect({
  shop: describeShop,
  visitor: describeVisitor,
  look: describeLook,
  announcement: describeAnnouncement,
  menu: describeMenu,
  footer: describeFooter,
  pages: listPages,
  law: describeLaw,
})
