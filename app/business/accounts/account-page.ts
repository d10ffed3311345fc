import * as z from 'zod'
import {
  assign,
  collect,
  guard,
  match,
  pipe,
  tap,
  transaction,
  withSchema,
} from '~/compose/with-context'
import type { Context } from '../context'
import { WrongState } from '../errors'
import { pageNumber } from '../paging'
import { recommendProducts } from '../recommendations/recommend-products'
import { sendVerificationLink } from './account-mail'
import type { Member } from './actor'
import { limitVerifications } from './attempts'
import { listOwnOrders } from './own-orders'
import { getMember, requireMember } from './permissions'

const canSendMail = (_: unknown, { mail }: Context): boolean => mail.configured

/** So that no page promises a mail that the shop cannot send. */
export const getMailStatus = collect({ canSendMail })

export const getAccountPage = pipe(
  requireMember,
  withSchema(z.object({ page: pageNumber }))(
    collect({
      member: getMember,
      history: pipe(assign({ member: getMember }), listOwnOrders),
      recommendations: recommendProducts,
      canSendMail,
    }),
  ),
)

const isUnverified = (member: Member): boolean => !member.verified

const resendVerification = pipe(
  getMember,
  guard(isUnverified, () => new WrongState('Your address is already confirmed.')),
  tap(limitVerifications),
  collect({ user: getMember }),
  transaction(sendVerificationLink),
)

export const changeAccount = pipe(requireMember, match('intent', { resendVerification }))
