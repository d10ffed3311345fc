import type { ActionFunctionArgs, LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { addCategory, listCategories } from '~/business/admin/categories'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { CategoryFields } from '~/ui/admin/category-fields'
import { CategorySearch, CategoryTable } from '~/ui/admin/category-table'
import { Button } from '~/ui/button'
import { Card } from '~/ui/card'
import { EmptyState } from '~/ui/empty-state'
import { IntentForm } from '~/ui/form/intent-form'
import { Pagination } from '~/ui/pagination'
import { actionResponse, contextFrom, formFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const meta = () => adminMeta('Categories')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await listCategories(inputFrom(args), await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await addCategory(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: '/admin/categories',
    confirm: ({ name }) => `Created the category “${name}”.`,
  })

export default function Categories() {
  const { categories, parents, q, page, pageCount } = useLoaderData<typeof loader>()
  return (
    <AdminPage
      title="Categories"
      description="In the order that shoppers see. A category’s page includes the products of those inside it."
    >
      <div className="grid grid-cols-1 items-start gap-6 md:grid-cols-2">
        <div>
          {(q || pageCount > 1) && <CategorySearch q={q} />}
          {categories.length === 0 ? (
            <EmptyState title={q ? 'No category matches' : 'No categories yet'} icon="tag" />
          ) : (
            <CategoryTable categories={categories} />
          )}
          <Pagination page={page} pageCount={pageCount} />
        </div>
        <Card title="Add a category">
          <IntentForm intent="create" resetOnSuccess>
            <CategoryFields parents={parents} />
            <Button className="justify-self-start">Add category</Button>
          </IntentForm>
        </Card>
      </div>
    </AdminPage>
  )
}
