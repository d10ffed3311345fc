import type { LoaderFunctionArgs } from '@remix-run/node'
import { Outlet, useLoaderData, useRouteLoaderData } from '@remix-run/react'
import { getAdminLayout } from '~/business/admin/layout'
import { AdminError } from '~/ui/admin/admin-error'
import { AdminFrame } from '~/ui/admin/admin-frame'
import { adminMeta } from '~/ui/admin/admin-meta'
import { contextFrom, loaderResponseWithConfirmation } from '~/web'

export const handle = { layout: 'admin' }

export const meta = () => adminMeta()

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseWithConfirmation(await getAdminLayout({}, await contextFrom(args)), args)

export default function AdminLayout() {
  return (
    <AdminFrame staff={useLoaderData<typeof loader>()}>
      <Outlet />
    </AdminFrame>
  )
}

export function ErrorBoundary() {
  const staff = useRouteLoaderData<typeof loader>('routes/admin')
  return staff ? (
    <AdminFrame staff={staff}>
      <AdminError />
    </AdminFrame>
  ) : (
    <main className="page py-16">
      <AdminError />
    </main>
  )
}
