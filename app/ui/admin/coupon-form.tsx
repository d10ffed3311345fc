import { useSearchParams } from '@remix-run/react'
import type { ComponentProps } from 'react'
import { Button } from '../button'
import { useHydrated } from '../use-hydrated'
import { CouponFields } from './coupon-fields'
import { EditForm } from './edit-form'

export function CouponForm(editor: ComponentProps<typeof CouponFields>) {
  const { coupon } = editor
  const [query] = useSearchParams()
  return (
    <EditForm
      intent={coupon ? 'update' : 'create'}
      version={coupon?.version}
      draft={query.has('intent') ? query : undefined}
    >
      {/* Enter presses a form's first button. Without JavaScript that is Search, which saves nothing. */}
      {useHydrated() && <button hidden />}
      <CouponFields {...editor} />
      <Button className="justify-self-start">{coupon ? 'Save' : 'Create coupon'}</Button>
    </EditForm>
  )
}
