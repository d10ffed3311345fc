import { useFetcher } from '@remix-run/react'
import type { CartView } from '~/business/cart/present-cart'
import { Button, ButtonLink } from '../button'
import { IntentForm } from '../form/intent-form'
import { Icon } from '../icon'
import { useTranslator } from '../translate'
import { CartLine } from './cart-line'

export function CartLines({ lines }: Pick<CartView, 'lines'>) {
  const t = useTranslator()
  const clearing = useFetcher<unknown>()
  return (
    <div>
      <ul
        aria-label={t('Items in your cart')}
        className="divide-y divide-line border-y border-line"
      >
        {lines.map((line) => (
          <CartLine key={line.variantId} line={line} />
        ))}
      </ul>
      <div className="-mx-3 mt-3 flex items-start justify-between">
        <ButtonLink to="/products" variant="quiet" size="sm">
          <Icon name="arrowLeft" className="size-4" /> {t('Continue shopping')}
        </ButtonLink>
        <IntentForm intent="clear" fetcher={clearing}>
          <Button variant="quiet" size="sm">
            {t('Empty cart')}
          </Button>
        </IntentForm>
      </div>
    </div>
  )
}
