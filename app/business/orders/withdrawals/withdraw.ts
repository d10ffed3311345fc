// The buyer's side. Nothing that they get back depends on whether their words match an order.
import * as z from 'zod'
import { isMember } from '~/business/core/actor'
import type { Context, WriteContext } from '~/business/core/context'
import { countAttempt } from '~/business/core/count-attempt'
import type { Withdrawal } from '~/business/core/database'
import { NotFound } from '~/business/core/errors'
import { id } from '~/business/core/fields'
import { say } from '~/business/core/language/phrase'
import { hashToken } from '~/business/core/tokens'
import {
  assign,
  guard,
  match,
  pipe,
  tap,
  transaction,
  when,
  withSchema,
} from '~/compose/with-context'
import { toOrderId } from '../order'
import { attachToOrder } from './attach-to-order'
import { statementForm, type Statement } from './statement'
import { mailReceipt, tellMerchant } from './withdrawal-mail'

const isOffered = (_: unknown, { shop }: Context): boolean =>
  shop.lawFeatures.includes('withdrawals')

const requireOffered = guard(isOffered, () => new NotFound(say('We could not find that page.')))

function limitWithdrawals({ email }: Statement, context: Context) {
  return countAttempt(
    [
      ['withdrawalByNetwork', context.visitor.network],
      ['withdrawalByEmail', email],
    ],
    context,
  )
}

/** One write, so that of two like statements that arrive together, only one is the first. */
function saveStatement(statement: Statement, { db, now }: WriteContext): Promise<Withdrawal> {
  const key = hashToken(JSON.stringify(statement).toLowerCase())
  return db.withdrawal.upsert({
    where: { key },
    create: { ...statement, key, receivedAt: now() },
    update: { timesSent: { increment: 1 } },
  })
}

const isFirst = ({ timesSent }: Withdrawal): boolean => timesSent === 1

/** Their words must hold the number of exactly one order that was placed with their email. */
async function findMeantOrder({ contract, email }: Withdrawal, { db }: Context) {
  const numbers = contract.normalize('NFKC').match(/(?<!\d)\d{4,9}(?!\d)/g) ?? []
  const [order, another] = await db.order.findMany({
    where: { id: { in: numbers.map(Number).map(toOrderId) }, email, voidedAt: null },
    select: { id: true },
  })
  return order && !another ? order.id : null
}

const repeatStatement = (statement: Statement): Statement => statement

/** With the present time even for a repeat, which must not show when anyone sent it before. */
function acknowledge(statement: Statement, { now, mail }: Context) {
  return { ...statement, receivedAt: now(), canSendMail: mail.configured }
}

const receiveStatement = transaction(
  pipe(
    saveStatement,
    when(
      isFirst,
      pipe(
        assign({ orderId: findMeantOrder }),
        tap(attachToOrder),
        tap(mailReceipt),
        tap(tellMerchant),
      ),
    ),
  ),
)

/** The law asks for two steps: the statement is shown back, and only confirming it sends it. */
export const withdraw = pipe(
  requireOffered,
  match('intent', {
    reviewWithdrawal: withSchema(statementForm)(repeatStatement),
    editWithdrawal: withSchema(statementForm)(repeatStatement),
    confirmWithdrawal: withSchema(statementForm)(
      pipe(tap(limitWithdrawals), tap(receiveStatement), acknowledge),
    ),
  }),
)

function prefillStatement({ order }: { order: number | null }, { actor }: Context): Statement {
  const { name = '', email = '' } = isMember(actor) ? actor : {}
  return { name, email, contract: String(order ?? ''), items: '' }
}

export const getWithdrawalForm = pipe(
  requireOffered,
  withSchema(z.object({ order: id().nullable().catch(null) }))(prefillStatement),
)
