import type { LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { getOrder } from '~/business/orders'
import { contextFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getOrder(inputFrom(args), await contextFrom(args)), args)

export default function Page() {
  return <h1>{useLoaderData<typeof loader>().number}</h1>
}
