import type { ActionFunctionArgs, LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { changeCart } from '~/business/cart'
import { getProductPage } from '~/business/catalog'
import {
  actionResponse,
  contextFrom,
  formFrom,
  inputFrom,
  keepCart,
  loaderResponseOrThrow,
} from '~/web'

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getProductPage(inputFrom(args), await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await changeCart(await formFrom(args), await contextFrom(args)), args, {
    cookies: keepCart,
    redirectTo: '/cart',
  })

export default function Page() {
  return <h1>{useLoaderData<typeof loader>().product.name}</h1>
}
