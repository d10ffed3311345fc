import type * as z from 'zod'
import { customerReference } from '~/business/admin/customers/person'
import { presentCustomers } from '~/business/admin/customers/present-customers'
import { catchUp } from '~/business/admin/customers/recount-customers'
import type { Context } from '~/business/core/context'
import { email } from '~/business/core/fields'
import { requireReader } from '~/business/core/permissions'
import { refuseMissing } from '~/business/core/versions'
import { fail, pipe, tap, withSchema } from '~/compose/with-context'
import { pageQuery, readPage } from './cursor'

const customersQuery = pageQuery.extend({ email: email.optional() })

/** One who was erased stays as an empty row, which only a program that follows changes is shown. */
async function findCustomers(
  { email, ...query }: z.output<typeof customersQuery>,
  context: Context,
) {
  const removedAt = query.updatedSince ? undefined : null
  const { rows, ...page } = await readPage(query, context, ({ where, ...slice }) =>
    context.db.customer.findMany({ ...slice, where: { ...where, email, removedAt } }),
  )
  return { customers: await presentCustomers({ rows }, context), ...page }
}

async function findCustomer({ id }: { id: number }, context: Context) {
  const rows = await context.db.customer.findMany({ where: { id } })
  const [customer] = await presentCustomers({ rows }, context)
  return customer ?? fail(refuseMissing('customer'))
}

export const listCustomerRecords = pipe(
  requireReader,
  withSchema(customersQuery)(pipe(tap(catchUp), findCustomers)),
)

export const getCustomerRecord = pipe(
  requireReader,
  withSchema(customerReference)(pipe(tap(catchUp), findCustomer)),
)
