import { Link } from '@remix-run/react'
import { Notice } from '../notice'

export function UnpaidOrderNotice({ token, number }: { token: string; number: number }) {
  return (
    <Notice tone="warning" title={`Your items are in order ${number}`} className="col-span-full">
      <p>
        We have not had its payment.{' '}
        <Link to={`/orders/${token}/return`} reloadDocument className="font-semibold underline">
          Pay, or get your cart back
        </Link>
      </p>
    </Notice>
  )
}
