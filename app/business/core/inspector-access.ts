import { guard, pipe, when } from '~/compose/with-context'
import { isStaff } from './actor'
import type { Context } from './context'
import { NotFound } from './errors'
import { say } from './language/phrase'
import { owesSecondFactor, requireStaff } from './permissions'

export function canInspect(context: Context): boolean {
  const { inspector, actor } = context
  if (inspector === 'staff') return isStaff(actor) && !owesSecondFactor(context)
  return inspector === 'everyone'
}

const isSwitchedOn = (_: unknown, { inspector }: Context): boolean => inspector !== 'nobody'
const isForStaff = (_: unknown, { inspector }: Context): boolean => inspector === 'staff'

export const requireInspector = pipe(
  guard(isSwitchedOn, () => new NotFound(say('We could not find that page.'))),
  when(isForStaff, requireStaff),
)
