import type { CartView } from '~/business/cart/present-cart'
import { Notice } from '../notice'

export function CartNotices({ notices }: Pick<CartView, 'notices'>) {
  return notices.map(({ kind, message }, index) => (
    <Notice key={index} tone={kind === 'merged' ? 'info' : 'warning'} className="col-span-full">
      {message}
    </Notice>
  ))
}
