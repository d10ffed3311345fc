// What must hold between the tables of a shop that has only taken orders, whatever befell it.
import { select } from './sql'

const sumLines = (value) => `(SELECT sum(${value}) FROM "OrderLine" l WHERE l."orderId" = o."id")`
const countMail = (kind) =>
  `(SELECT "orderId" FROM "Mail" WHERE "kind" = '${kind}' GROUP BY "orderId" HAVING count(*) = 1)`

/** Each finds the rows that break it. */
const RULES = {
  'an order’s lines add up to its subtotal': `SELECT "id" FROM "Order" o
    WHERE "subtotal" <> coalesce(${sumLines('l."quantity" * l."unitPrice"')}, -1)`,
  'an order’s lines and shipping add up to its total': `SELECT "id" FROM "Order" o
    WHERE "total" <> "shipping" + "shippingTax" + ${sumLines('l."total"')}`,
  'a coupon’s uses are its orders': `SELECT "id" FROM "Coupon" c
    WHERE "uses" <> (SELECT count(*) FROM "Order" WHERE "couponId" = c."id")`,
  'a paid order has its money, and an unpaid one none': `SELECT "id" FROM "Order" o
    WHERE CASE WHEN "status" = 'paid' THEN "total" ELSE 0 END <> (SELECT coalesce(sum("amount"), 0)
      FROM "Payment" p WHERE p."orderId" = o."id" AND p."status" = 'succeeded')`,
  'an order has one confirmation and one notice': `SELECT "id" FROM "Order"
    WHERE "id" NOT IN ${countMail('orderConfirmation')} OR "id" NOT IN ${countMail('newOrder')}`,
  'an order’s mail has its order': `SELECT "id" FROM "Mail"
    WHERE "orderId" IS NOT NULL AND "orderId" NOT IN (SELECT "id" FROM "Order")`,
  'a paid order has one invoice, for its total, and an unpaid one none': `SELECT "id" FROM "Order" o
    WHERE CASE WHEN "status" = 'paid' THEN 1 ELSE 0 END <> (SELECT count(*) FROM "Invoice" i
      WHERE i."orderId" = o."id" AND i."total" = o."total")`,
  'an invoice adds up by rate, and is mailed': `SELECT "id" FROM "Invoice" i
    WHERE "total" <> (SELECT coalesce(sum("net" + "tax"), 0) FROM "InvoiceTax" WHERE "invoiceId" = i."id")
      OR "id" NOT IN (SELECT "invoiceId" FROM "Mail" WHERE "invoiceId" IS NOT NULL)`,
  'invoice numbers have no gap': `SELECT "name" FROM "InvoiceSeries" s
    WHERE "last" <> (SELECT count(*) FROM "Invoice" i WHERE i."prefix" = s."prefix")
      OR "last" <> (SELECT max("serial") FROM "Invoice" i WHERE i."prefix" = s."prefix")`,
  'a cart is closed exactly when it has an order': `SELECT "token" FROM "Cart"
    WHERE "ordered" <> ("token" IN (SELECT "cartToken" FROM "Order" WHERE "voidedAt" IS NULL))`,
}

/** The units of each variant, in stock and sold together. Orders never change it. */
export function countUnits(env) {
  return select(
    env,
    `SELECT "id", "stock" + (SELECT coalesce(sum("quantity"), 0) FROM "OrderLine"
      WHERE "variantId" = v."id") AS units FROM "Variant" v WHERE "stock" IS NOT NULL ORDER BY "id"`,
  ).then((rows) => rows.map(({ id, units }) => `${id}: ${units}`).join())
}

/** The rules that are broken. `units` is what `countUnits` gave before the orders. */
export async function checkBooks(env, units) {
  const broken = (await countUnits(env)) === units ? [] : ['stock has fallen by what was sold']
  for (const [rule, sql] of Object.entries(RULES))
    if ((await select(env, sql)).length > 0) broken.push(rule)
  return broken
}
