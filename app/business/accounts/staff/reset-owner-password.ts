import * as z from 'zod'
import type { Context } from '~/business/core/context'
import { Forbidden, NotFound } from '~/business/core/errors'
import { checkbox } from '~/business/core/fields'
import { createToken } from '~/business/core/tokens'
import {
  assign,
  fail,
  guard,
  map,
  pipe,
  tap,
  transaction,
  when,
  withSchema,
} from '~/compose/with-context'
import { forgetWrongPasswords } from '../attempts'
import { hashNewPassword } from '../credentials'
import { hasFactor, removeFactor } from '../second-factor/remove-factor'
import { replacePassword } from '../users'
import { findOwner } from './set-up-owner'

const isAskedByOperator = (_: unknown, { actor }: Context): boolean => actor.role === 'system'

async function getOwner(_: unknown, context: Context) {
  const message =
    'This shop has no owner yet. Run `molecule-shop serve` and open the link that it prints.'
  return (await findOwner(null, context)) ?? fail(new NotFound(message))
}

const makePassword = (): string => createToken(12)

const resetForm = z.object({ clearSecondFactor: checkbox })
const isToBeCleared = (form: z.output<typeof resetForm>): boolean => form.clearSecondFactor

/** It asks for no password, so not even the owner's browser may call it. */
export const resetOwnerPassword = map(
  pipe(
    guard(isAskedByOperator, () => new Forbidden('Only the command line can do this.')),
    withSchema(resetForm)(assign({ user: getOwner, newPassword: makePassword })),
    assign({ passwordHash: hashNewPassword }),
    tap(forgetWrongPasswords),
    tap(transaction(pipe(tap(replacePassword), when(isToBeCleared, removeFactor)))),
  ),
  ({ user, newPassword }) => ({
    email: user.email,
    password: newPassword,
    hadSecondFactor: hasFactor({ user }),
  }),
)
