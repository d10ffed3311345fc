import type { LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { getPackingSlips } from '~/business/admin/orders'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { PackingSlip } from '~/ui/admin/orders/packing-slip'
import { Button } from '~/ui/button'
import { useLayout } from '~/ui/layout/layout-data'
import { ShopLook } from '~/ui/layout/shop-look'
import { Notice } from '~/ui/notice'
import { useHydrated } from '~/ui/use-hydrated'
import { contextFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const meta = () => adminMeta('Packing slips')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getPackingSlips(inputFrom(args), await contextFrom(args)), args)

export default function PackingSlips() {
  const { slips, warnings, numbers, ...shop } = useLoaderData<typeof loader>()
  const back =
    numbers.length === 1
      ? { to: `/admin/orders/${numbers[0]}`, label: `Order ${numbers[0]}` }
      : { to: '/admin/orders', label: 'Orders' }
  const print = useHydrated() ? (
    <Button type="button" onClick={() => window.print()}>
      Print
    </Button>
  ) : (
    <p className="text-sm text-muted">Print from your browser’s menu.</p>
  )
  return (
    <>
      <div className="mb-6 print:hidden">
        <AdminPage title="Packing slips" back={back} actions={slips.length > 0 && print}>
          {warnings.length > 0 && (
            <Notice tone="warning">
              {warnings.map((warning) => (
                <p key={warning}>{warning}</p>
              ))}
            </Notice>
          )}
        </AdminPage>
      </div>
      <ShopLook look={useLayout().look}>
        <div className="space-y-6 print:space-y-0">
          {slips.map((slip) => (
            <PackingSlip key={slip.number} slip={slip} {...shop} />
          ))}
        </div>
      </ShopLook>
    </>
  )
}
