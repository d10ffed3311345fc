import type { LoaderFunctionArgs, MetaFunction } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { getCategoryDirectory } from '~/business/storefront'
import { ButtonLink } from '~/ui/button'
import { EmptyState } from '~/ui/empty-state'
import { CategoryDirectory } from '~/ui/layout/category-directory'
import { describePage } from '~/ui/layout/describe-page'
import { PageHeader } from '~/ui/page-header'
import { say, useTranslator } from '~/ui/translate'
import { contextFrom, loaderResponseOrThrow } from '~/web'

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getCategoryDirectory({}, await contextFrom(args)), args)

export const meta: MetaFunction = ({ matches }) =>
  describePage(matches, { title: say('All categories'), path: '/categories' })

export default function CategoriesPage() {
  const t = useTranslator()
  const { categories } = useLoaderData<typeof loader>()
  return (
    <>
      <PageHeader title={t('All categories')} />
      {categories.length > 0 ? (
        <CategoryDirectory categories={categories} />
      ) : (
        <EmptyState
          title={t('There are no categories')}
          action={<ButtonLink to="/products">{t('Browse all products')}</ButtonLink>}
        />
      )}
    </>
  )
}
