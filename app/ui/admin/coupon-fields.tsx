import type { getCouponEditor } from '~/business/admin/coupons'
import type { UnpackData } from '~/compose'
import { Card } from '../card'
import { Checkbox } from '../form/checkbox'
import { RadioGroup } from '../form/radio-group'
import { SelectField } from '../form/select-field'
import { TextField } from '../form/text-field'
import { useShop } from '../shop-context'
import { CategorySelect } from './category-select'
import { CouponProducts } from './coupon-products'
import { MoneyField } from './money-field'

type Editor = UnpackData<typeof getCouponEditor>
type CouponFieldsProps = Pick<Editor, 'categories' | 'products' | 'timeZone'> & {
  coupon?: Editor['coupon']
}

function findScope(coupon: CouponFieldsProps['coupon']): string {
  if (coupon?.productIds.length) return 'products'
  return coupon?.categoryId ? 'category' : 'all'
}

export function CouponFields({ coupon, categories, products, timeZone }: CouponFieldsProps) {
  const { currency } = useShop()
  return (
    <>
      <Card title="Discount">
        <div className="grid gap-4 sm:grid-cols-3">
          <TextField
            name="code"
            label="Code"
            hint="Letter case does not matter."
            autoComplete="off"
            defaultValue={coupon?.code}
          />
          <SelectField
            name="kind"
            label="Kind"
            defaultValue={coupon?.kind}
            options={[
              { value: 'percentage', label: 'Percentage off' },
              { value: 'fixed', label: `Fixed amount off (${currency})` },
              { value: 'freeShipping', label: 'Free shipping' },
            ]}
          />
          <TextField
            name="value"
            label="Discount"
            hint="The percentage, or the amount. Empty for free shipping."
            inputMode="decimal"
            autoComplete="off"
            defaultValue={coupon?.typed.value}
          />
          <Checkbox
            name="active"
            label="Switched on"
            className="col-span-full"
            defaultChecked={coupon?.active ?? true}
          />
        </div>
      </Card>
      <Card title="Applies to" className="group">
        <RadioGroup
          name="appliesTo"
          label="Applies to"
          hideLabel
          className="sm:*:[div]:grid-cols-3"
          hint="Free shipping is for the whole parcel, if it holds one such product."
          defaultValue={findScope(coupon)}
          options={[
            { value: 'all', label: 'All products' },
            { value: 'category', label: 'One category' },
            { value: 'products', label: 'Chosen products' },
          ]}
        />
        <div className="mt-4 group-not-has-[[value=category]:checked]:hidden">
          <CategorySelect
            label="Category"
            none="Choose a category"
            categories={categories}
            defaultValue={coupon?.categoryId}
            hint="A category includes those inside it."
            findable
          />
        </div>
        <div className="mt-4 group-not-has-[[value=products]:checked]:hidden">
          <CouponProducts products={products} savedIds={coupon?.productIds ?? []} />
        </div>
      </Card>
      <Card title="Limits">
        <p className="mb-4 text-sm text-muted">Leave a field empty for no limit.</p>
        <div className="grid gap-4 sm:grid-cols-2">
          <MoneyField
            name="minimumSpend"
            label="Minimum spend"
            hint="Of the whole cart, before the discount."
            className="sm:col-span-2 sm:w-1/2 sm:pr-2"
            defaultAmount={coupon?.minimumSpend || null}
          />
          <TextField
            name="startsAt"
            type="date"
            label="First day"
            hint={`From the start of this day, ${timeZone} time.`}
            defaultValue={coupon?.typed.firstDay ?? ''}
          />
          <TextField
            name="endsAt"
            type="date"
            label="Last day"
            hint={`To the end of this day, ${timeZone} time.`}
            defaultValue={coupon?.typed.lastDay ?? ''}
          />
          <TextField
            name="maxUses"
            label="Uses in all"
            inputMode="numeric"
            defaultValue={coupon?.maxUses ?? ''}
          />
          <TextField
            name="maxUsesPerCustomer"
            label="Uses per customer"
            hint="A customer is known by email address or account."
            inputMode="numeric"
            defaultValue={coupon?.maxUsesPerCustomer ?? ''}
          />
        </div>
      </Card>
    </>
  )
}
