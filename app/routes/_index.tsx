import type { LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { getHomePage } from '~/business/catalog'
import { contextFrom, loaderResponseOrThrow } from '~/web'

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getHomePage({}, await contextFrom(args)), args)

export default function Page() {
  return <h1>{useLoaderData<typeof loader>().featured.length}</h1>
}
