import type { LoaderFunctionArgs, MetaFunction } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { EntryPointPage } from '~/ui/inspector/entry-point-page'
import { inspectorMeta } from '~/ui/inspector/inspector-page'
import { contextFrom, inputFrom, loaderResponseOrThrow } from '~/web'
import { getEntryPoint } from '~/web/inspector'

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getEntryPoint(inputFrom(args), await contextFrom(args)), args)

export const meta: MetaFunction<typeof loader> = ({ data }) =>
  inspectorMeta(data?.name ?? 'Entry point')

export default function EntryPointRoute() {
  return <EntryPointPage {...useLoaderData<typeof loader>()} />
}
