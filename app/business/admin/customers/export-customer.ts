// All that the shop holds on one person, but for what would open their account.
import type { Context } from '~/business/core/context'
import { requireReader } from '~/business/core/permissions'
import type { MailBlock } from '~/business/core/ports/mailer'
import { collect, pipe, tap, withSchema } from '~/compose/with-context'
import { describeOrders } from './describe-orders'
import {
  customerReference,
  findOrderBatches,
  findPerson,
  whereTheirMail,
  whereTheirs,
  whereTheirWithdrawals,
  type Person,
} from './person'
import { catchUp } from './recount-customers'

function describeExport({ email }: Person, { shop, now }: Context) {
  return { email, shop: shop.name, exportedAt: now() }
}

async function describeAccount({ account }: Person, { db }: Context) {
  if (!account) return null
  const where = { userId: account.id }
  const addresses = await db.savedAddress.findMany({ where, orderBy: { id: 'asc' } })
  const logins = await db.login.findMany({ where, orderBy: { createdAt: 'asc' } })
  const change = await db.link.findFirst({ where: { ...where, purpose: 'changeEmail' } })
  return {
    name: account.name,
    role: account.role,
    createdAt: account.createdAt,
    emailConfirmedAt: account.verifiedAt,
    newEmailToConfirm: change?.email ?? null,
    wantsGift: account.wantsGift,
    savedAddresses: addresses.map(({ address }) => address),
    signedInAt: logins.map(({ createdAt }) => createdAt),
  }
}

async function describeCarts(person: Person, { db }: Context) {
  const carts = await db.cart.findMany({ where: { ...whereTheirs(person), ordered: false } })
  const variants = await db.variant.findMany({
    where: { id: { in: carts.flatMap(({ lines }) => lines.map(({ variantId }) => variantId)) } },
    select: { id: true, optionValues: true, product: { select: { name: true } } },
  })
  const names = new Map(
    variants.map(({ id, product, optionValues }) => [
      id,
      [product.name, ...optionValues].join(', '),
    ]),
  )
  return carts.map(({ updatedAt, email, address, extras, couponCode, lines }) => ({
    changedAt: updatedAt,
    email,
    address,
    ...extras,
    couponCode,
    items: lines.map(({ variantId, quantity }) => ({
      name: names.get(variantId) ?? 'A product that is no longer sold',
      quantity,
    })),
  }))
}

function describeWithdrawals(person: Person, { db }: Context) {
  return db.withdrawal.findMany({
    where: whereTheirWithdrawals(person),
    orderBy: { id: 'asc' },
    select: {
      name: true,
      email: true,
      contract: true,
      items: true,
      receivedAt: true,
      closedAt: true,
    },
  })
}

function toLines(block: MailBlock): string[] {
  if ('text' in block) return [block.text]
  return 'url' in block ? [`${block.label}: ${block.url}`] : block.rows.map((row) => row.join(': '))
}

async function describeMail(person: Person, context: Context) {
  const { db } = context
  const mails = await db.mail.findMany({ where: await whereTheirMail(person, context) })
  for (const { orderIds } of await findOrderBatches(person, context))
    mails.push(...(await db.mail.findMany({ where: { orderId: { in: orderIds } } })))
  mails.sort((a, b) => a.id - b.id)
  return mails.map(({ to, subject, createdAt, sentAt, secret, body }) => ({
    to,
    subject,
    writtenAt: createdAt,
    sentAt,
    text: secret
      ? ['Left out, since it holds a link that opens an account.']
      : body.flatMap(toLines),
  }))
}

export const exportCustomer = pipe(
  requireReader,
  withSchema(customerReference)(
    pipe(
      tap(catchUp),
      findPerson,
      collect({
        about: describeExport,
        account: describeAccount,
        orders: describeOrders,
        carts: describeCarts,
        withdrawals: describeWithdrawals,
        mail: describeMail,
      }),
    ),
  ),
)
