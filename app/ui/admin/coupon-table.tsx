import type { listCoupons } from '~/business/admin/coupons'
import type { UnpackData } from '~/compose'
import { DateTime } from '../date-time'
import { PathLink } from '../path-link'
import { Price } from '../price'
import { Table } from '../table'
import { CouponBadge } from './coupon-badge'

type Coupon = UnpackData<typeof listCoupons>['coupons'][number]

export function CouponTable({ coupons }: { coupons: Coupon[] }) {
  return (
    <Table label="Coupons">
      <thead>
        <tr>
          <th>Coupon</th>
          <th className="max-md:hidden">Conditions</th>
          <th>Status</th>
          <th className="text-right">Uses</th>
        </tr>
      </thead>
      <tbody>
        {coupons.map((coupon) => (
          <tr key={coupon.id}>
            <td>
              <PathLink
                to={`/admin/coupons/${coupon.id}`}
                className="link font-semibold wrap-anywhere"
              >
                {coupon.code}
              </PathLink>
              <Offer {...coupon} />
            </td>
            <td className="text-muted max-md:hidden">
              <Conditions {...coupon} />
            </td>
            <td>
              <CouponBadge state={coupon.state} />
            </td>
            <td className="text-right whitespace-nowrap tabular-nums">
              {coupon.uses}
              {coupon.maxUses !== null && ` of ${coupon.maxUses}`}
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  )
}

function nameGoods({ category, products: [first, ...others] }: Coupon): string {
  if (!first) return category?.name ?? ''
  return others.length === 0 ? first.name : `${first.name} and ${others.length} more`
}

function Offer(coupon: Coupon) {
  const { kind, value, typed, productIds, products } = coupon
  const goods = nameGoods(coupon)
  return (
    <>
      <p className="text-muted">
        {kind === 'fixed' && <Price amount={value} />}
        {kind === 'percentage' && `${typed.value}%`}
        {kind === 'freeShipping' ? `Free shipping${goods && ` with ${goods}`}` : ` off ${goods}`}
      </p>
      {productIds.length > 0 && products.length === 0 && (
        <p className="text-warning">Its products were deleted, so it applies to nothing.</p>
      )}
    </>
  )
}

function Conditions({ minimumSpend, maxUsesPerCustomer, typed: { firstDay, lastDay } }: Coupon) {
  if (!(minimumSpend || firstDay || lastDay || maxUsesPerCustomer)) return 'None'
  return (
    <>
      {minimumSpend > 0 && (
        <p>
          Spend at least <Price amount={minimumSpend} />
        </p>
      )}
      {firstDay && (
        <p>
          From <DateTime value={firstDay} />
        </p>
      )}
      {lastDay && (
        <p>
          Last day <DateTime value={lastDay} />
        </p>
      )}
      {maxUsesPerCustomer && <p>{maxUsesPerCustomer} per customer</p>}
    </>
  )
}
