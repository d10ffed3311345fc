import type { ActionFunctionArgs, LoaderFunctionArgs, MetaFunction } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { changeCategory, getCategoryEditor } from '~/business/admin/categories'
import { formatCount } from '~/business/core/text/count'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { CategoryFields } from '~/ui/admin/category-fields'
import { ConfirmForm } from '~/ui/admin/confirm-form'
import { EditForm } from '~/ui/admin/edit-form'
import { Button } from '~/ui/button'
import { Card } from '~/ui/card'
import { actionResponse, contextFrom, formFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const meta: MetaFunction<typeof loader> = ({ data }) => adminMeta(data?.category.name)

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getCategoryEditor(inputFrom(args), await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await changeCategory(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: '/admin/categories',
    confirm: ({ intent, name }) =>
      intent === 'delete'
        ? `Deleted the category “${name}”. No product was deleted.`
        : `Saved the category “${name}”.`,
  })

export default function Category() {
  const { category, productCount, place } = useLoaderData<typeof loader>()
  return (
    <AdminPage
      key={category.id}
      title={category.name}
      back={{ to: '/admin/categories', label: 'Categories' }}
    >
      <Card className="max-w-xl">
        <EditForm intent="update" version={category.version}>
          <CategoryFields category={category} place={place} parents={place.parents} />
          <Button className="justify-self-start">Save</Button>
        </EditForm>
      </Card>
      <ConfirmForm intent="delete" label="Delete category">
        This category has {formatCount(productCount, 'product')}.{' '}
        {category.parentId === null
          ? 'Deleting it leaves them in the shop, and in their other categories.'
          : 'Deleting it moves its own products into the category above it.'}
        {place.childCount > 0 && ' Its subcategories move up to take its place.'}
      </ConfirmForm>
    </AdminPage>
  )
}
