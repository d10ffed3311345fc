import type { LoaderFunctionArgs, MetaFunction } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { toPagePath } from '~/business/core/paths'
import { getPage } from '~/business/storefront'
import { describePage } from '~/ui/layout/describe-page'
import { PageHeader } from '~/ui/page-header'
import { RichText } from '~/ui/rich-text'
import { contextFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getPage(inputFrom(args), await contextFrom(args)), args)

export const meta: MetaFunction<typeof loader> = ({ data, matches }) =>
  data ? describePage(matches, { title: data.title, path: toPagePath(data.slug) }) : []

export default function ContentPage() {
  const { title, body } = useLoaderData<typeof loader>()
  return (
    <article className="mx-auto max-w-2xl sm:py-6">
      <PageHeader title={title} />
      <RichText html={body} className="text-lg" />
    </article>
  )
}
