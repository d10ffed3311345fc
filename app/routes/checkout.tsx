import type { ActionFunctionArgs, LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { checkOut, getCheckoutPage } from '~/business/checkout'
import { actionResponse, contextFrom, formFrom, loaderResponseOrRedirect } from '~/web'

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrRedirect(await getCheckoutPage({}, await contextFrom(args)), args, '/cart')

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await checkOut(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: (done) => (done.intent === 'place' ? `/orders/${done.token}` : '/checkout'),
  })

export default function Page() {
  return <h1>{useLoaderData<typeof loader>().cart.totals.total}</h1>
}
