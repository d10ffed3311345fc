import * as z from 'zod'
import { isMember, type WithMember } from '~/business/core/actor'
import type { Context, WriteContext } from '~/business/core/context'
import { NotFound, WrongState } from '~/business/core/errors'
import { id } from '~/business/core/fields'
import { say } from '~/business/core/language/phrase'
import { getMember, requireMember } from '~/business/core/permissions'
import { addressForm as address } from '~/business/pricing/delivery/address-form'
import { toAddressLines } from '~/business/pricing/delivery/address-lines'
import { COUNTRY_CODES, nameCountries } from '~/business/pricing/delivery/countries'
import { listSentCountries, prepareAddressFields } from '~/business/pricing/shop-address-format'
import { assign, fail, match, pipe, transaction, withSchema } from '~/compose/with-context'

export const MAX_ADDRESSES = 20

const addressForm = z.object({ address })
const addressChoice = z.object({ addressId: id() })

type Written = WithMember & z.output<typeof addressForm>
type Chosen = WithMember & z.output<typeof addressChoice>

const refuseAddress = (): NotFound =>
  new NotFound(say('That address is no longer in your account.'))

/** A guest has none. */
export async function listSavedAddresses(_: unknown, { db, actor, shop }: Context) {
  if (!isMember(actor)) return []
  const saved = await db.savedAddress.findMany({
    where: { userId: actor.id },
    orderBy: { id: 'asc' },
  })
  return saved.map(({ id, address }) => ({
    id,
    address,
    lines: toAddressLines(address, shop.locale),
  }))
}

async function gatherAddressBook(sent: unknown, context: Context) {
  const saved = await listSavedAddresses(null, context)
  const countries = nameCountries(COUNTRY_CODES, context.shop.locale)
  const addresses = saved.map(({ address }) => address)
  const sentCountries = listSentCountries(sent)
  const fields = await prepareAddressFields({ countries, addresses, sentCountries }, context)
  return { addresses: saved, countries, ...fields }
}

async function createAddress({ member, address }: Written, { db }: WriteContext) {
  const userId = member.id
  // The lock keeps addresses that arrive together within the limit.
  await db.user.updateMany({ where: { id: userId }, data: { id: userId } })
  if ((await db.savedAddress.count({ where: { userId } })) >= MAX_ADDRESSES) {
    return fail(
      new WrongState(
        say('An account holds {max} addresses. Remove one first.', { max: MAX_ADDRESSES }),
      ),
    )
  }
  await db.savedAddress.create({ data: { userId, address } })
}

async function storeAddress(
  { member, addressId, address }: Written & Chosen,
  { db }: WriteContext,
) {
  const where = { id: addressId, userId: member.id }
  const old = await db.savedAddress.findFirst({ where })
  if (!old) return fail(refuseAddress())
  // A form that lacks the optional parts leaves them as they are.
  const { company, phone, vatNumber, district, country } = old.address
  const kept = { company, phone, vatNumber, ...(country === address.country && { district }) }
  await db.savedAddress.updateMany({ where, data: { address: { ...kept, ...address } } })
}

async function deleteAddress({ member, addressId }: Chosen, { db }: WriteContext) {
  const { count } = await db.savedAddress.deleteMany({
    where: { id: addressId, userId: member.id },
  })
  if (count === 0) return fail(refuseAddress())
}

const withMember = assign({ member: getMember })

export const getAddressBook = pipe(requireMember, gatherAddressBook)

export const changeAddressBook = pipe(
  requireMember,
  match('intent', {
    add: withSchema(addressForm)(pipe(withMember, transaction(createAddress))),
    update: withSchema(addressChoice.extend({ address }))(
      pipe(withMember, transaction(storeAddress)),
    ),
    remove: withSchema(addressChoice)(pipe(withMember, transaction(deleteAddress))),
  }),
)
