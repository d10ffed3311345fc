import { useTranslator } from '../translate'
import { AddressText } from './address-text'
import { Card } from '../card'
import type { Order } from './order'
import { PAYMENT_METHODS } from './payment-methods'

export function OrderDelivery({ order }: { order: Order }) {
  const t = useTranslator()
  return (
    <Card title={t('Details')}>
      <dl className="grid gap-5 *:min-w-0 sm:grid-cols-2 [&_dt]:mb-1">
        {order.pickupPlace && (
          <div className="col-span-full whitespace-pre-line">
            <dt className="eyebrow">{t('Pick up at')}</dt>
            <dd className="font-semibold">{order.pickupPlace}</dd>
            {order.pickupInstructions && <dd className="mt-1">{order.pickupInstructions}</dd>}
          </div>
        )}
        <div className="sm:row-span-2">
          <dt className="eyebrow">
            {order.delivery === 'parcel' ? t('Shipping address') : t('Your address')}
          </dt>
          <dd>
            <AddressText lines={order.addressLines} address={order.address} />
          </dd>
        </div>
        <div>
          <dt className="eyebrow">{t('Email')}</dt>
          <dd>{order.email}</dd>
        </div>
        <div>
          <dt className="eyebrow">{t('Payment')}</dt>
          <dd>
            {order.totals.total === 0
              ? t('Nothing to pay')
              : t.write(PAYMENT_METHODS[order.paymentMethod].label)}
          </dd>
        </div>
        {order.billingAddress && (
          <div>
            <dt className="eyebrow">{t('Billing address')}</dt>
            <dd>
              <AddressText lines={order.billingAddressLines} address={order.billingAddress} />
            </dd>
          </div>
        )}
        {order.note && (
          <div className="col-span-full">
            <dt className="eyebrow">{t('Your note')}</dt>
            <dd className="wrap-anywhere whitespace-pre-line">{order.note}</dd>
          </div>
        )}
      </dl>
    </Card>
  )
}
