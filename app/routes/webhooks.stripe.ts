import type { ActionFunctionArgs } from '@remix-run/node'
import { receivePaymentEvent } from '~/business/payments'
import { contextFrom, loaderResponse, signedBodyFrom } from '~/web'

export const action = async (args: ActionFunctionArgs) =>
  loaderResponse(
    await receivePaymentEvent(
      await signedBodyFrom(args, 'stripe-signature'),
      await contextFrom(args),
    ),
    args,
  )
