import { pipe } from '~/compose/with-context'
import { isMember, isOwner } from '../accounts/actor'
import { requireStaff } from '../accounts/permissions'
import type { Context } from '../context'

function describeStaff(_: unknown, { actor }: Context) {
  const email = isMember(actor) ? actor.email : ''
  return { name: 'name' in actor ? actor.name : '', email, isOwner: isOwner(actor) }
}

/** What the frame of every admin page shows. */
export const getAdminLayout = pipe(requireStaff, describeStaff)
