import type { LoaderFunctionArgs, MetaFunction } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { getListingPage } from '~/business/storefront'
import { describePage } from '~/ui/layout/describe-page'
import { findCanonicalPath } from '~/ui/listing/find-canonical-path'
import { nameListing } from '~/ui/listing/listing'
import { ListingView } from '~/ui/listing/listing-view'
import { say } from '~/ui/translate'
import { contextFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getListingPage(inputFrom(args), await contextFrom(args)), args)

export const meta: MetaFunction<typeof loader> = ({ data, matches }) =>
  data
    ? describePage(matches, {
        title:
          data.page > 1
            ? say('{title}, page {page}', { title: nameListing(data), page: data.page })
            : nameListing(data),
        description: data.category?.description,
        path: findCanonicalPath(data),
      })
    : []

export default function ListingPage() {
  return <ListingView listing={useLoaderData<typeof loader>()} />
}
