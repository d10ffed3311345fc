import type { ActionFunctionArgs, LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { changeCart, getCartPage } from '~/business/cart'
import { actionResponse, contextFrom, formFrom, keepCart, loaderResponseOrThrow } from '~/web'

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getCartPage({}, await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await changeCart(await formFrom(args), await contextFrom(args)), args, {
    cookies: keepCart,
  })

export default function Page() {
  return <h1>{useLoaderData<typeof loader>().cart.totals.total}</h1>
}
