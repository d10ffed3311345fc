import type { Context } from '~/business/core/context'
import { findRegionCode } from '~/business/pricing/delivery/regions'
import { composable } from '~/compose/with-context'

const BATCH_SIZE = 1000

async function recogniseBatch({ after = 0 }: { after?: number }, { db, transact }: Context) {
  const saved = await db.savedAddress.findMany({
    where: { id: { gt: after } },
    orderBy: { id: 'asc' },
    take: BATCH_SIZE,
  })
  const spelled = saved.filter(({ address: { country, region } }) => {
    return (findRegionCode(country, region) ?? region) !== region
  })
  if (spelled.length > 0) {
    await transact(async ({ db }) => {
      // Read again, since its owner may have changed one meanwhile.
      const where = { id: { in: spelled.map(({ id }) => id) } }
      for (const { id, address } of await db.savedAddress.findMany({ where })) {
        const region = findRegionCode(address.country, address.region) ?? address.region
        await db.savedAddress.updateMany({
          where: { id },
          data: { address: { ...address, region } },
        })
      }
    })
  }
  const last = saved.at(BATCH_SIZE - 1)
  return { rest: last && { after: last.id } }
}

/**
 * The first release stored a region as it was typed. Orders keep theirs, and so does one that is
 * unknown. Call it again with the `rest` that it gives, until there is none.
 */
export const recogniseSavedRegions = composable(recogniseBatch)
