import type { LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { EntryPointList } from '~/ui/inspector/entry-point-list'
import { inspectorMeta } from '~/ui/inspector/inspector-page'
import { contextFrom, loaderResponseOrThrow } from '~/web'
import { listEntryPoints } from '~/web/inspector'

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await listEntryPoints({}, await contextFrom(args)), args)

export const meta = () => inspectorMeta('Entry points')

export default function EntryPointsRoute() {
  return <EntryPointList subjects={useLoaderData<typeof loader>()} />
}
