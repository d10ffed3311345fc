import type { LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { inspectorMeta } from '~/ui/inspector/inspector-page'
import { RunsPage } from '~/ui/inspector/runs-page'
import { inputFrom, loaderResponseOrThrow } from '~/web'
import { getRuns, inspectorContextFrom } from '~/web/inspector'

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getRuns(inputFrom(args), await inspectorContextFrom(args)), args)

export const meta = () => inspectorMeta('Under the hood')

export default function RunsRoute() {
  return <RunsPage {...useLoaderData<typeof loader>()} />
}
