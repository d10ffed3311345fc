import { guard, pipe, when } from '~/compose/with-context'
import { isStaff } from './actor'
import type { Context } from './context'
import { NotFound } from './errors'
import { say } from './language/phrase'
import { requireStaff } from './permissions'

export function canInspect({ inspector, actor }: Context): boolean {
  return inspector === 'everyone' || (inspector === 'staff' && isStaff(actor))
}

const isSwitchedOn = (_: unknown, { inspector }: Context): boolean => inspector !== 'nobody'
const isForStaff = (_: unknown, { inspector }: Context): boolean => inspector === 'staff'

export const requireInspector = pipe(
  guard(isSwitchedOn, () => new NotFound(say('We could not find that page.'))),
  when(isForStaff, requireStaff),
)
