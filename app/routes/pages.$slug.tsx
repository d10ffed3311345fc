import type { LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { getPage } from '~/business/site'
import { contextFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getPage(inputFrom(args), await contextFrom(args)), args)

export default function Page() {
  return <h1>{useLoaderData<typeof loader>().title}</h1>
}
