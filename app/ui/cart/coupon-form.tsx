import { useFetcher } from '@remix-run/react'
import type { CartView } from '~/business/cart/present-cart'
import { Badge } from '../badge'
import { Button } from '../button'
import { FieldFrame, useField } from '../form/field'
import { IntentForm } from '../form/intent-form'
import { Icon } from '../icon'
import { useTranslator } from '../translate'

function CodeField({ label }: { label: string }) {
  const t = useTranslator()
  const field = useField({ name: 'code' })
  return (
    <FieldFrame field={field} label={label}>
      <div className="flex gap-2">
        <input
          {...field.control}
          id={field.id}
          defaultValue={field.typed?.[0]}
          // Lets styles.css tell an empty field from a code that was not applied.
          placeholder=" "
          autoComplete="off"
          autoCapitalize="characters"
          spellCheck={false}
          className="control min-w-0"
        />
        <Button variant="secondary">{t('Apply')}</Button>
      </div>
    </FieldFrame>
  )
}

export function CouponForm({ coupon, couponCode }: Pick<CartView, 'coupon' | 'couponCode'>) {
  const t = useTranslator()
  const applying = useFetcher<unknown>()
  const removing = useFetcher<unknown>()
  return (
    <div className="grid gap-3">
      <IntentForm intent="applyCoupon" fetcher={applying} resetOnSuccess>
        <CodeField label={t('Coupon code')} />
      </IntentForm>
      {couponCode && (
        <IntentForm
          intent="removeCoupon"
          fetcher={removing}
          className="flex flex-wrap items-center justify-between gap-2"
        >
          <Badge tone={coupon ? 'brand' : 'neutral'}>
            <Icon name="tag" className="size-4" />
            {coupon
              ? t('{code} applied', { code: couponCode })
              : t('{code} does not apply', { code: couponCode })}
          </Badge>
          <Button variant="quiet" size="sm" className="-mr-3">
            {t('Remove coupon')}
          </Button>
        </IntentForm>
      )}
    </div>
  )
}
