import { DateTime } from '../date-time'
import { Sentence, useTranslator } from '../translate'
import { ArrivalDays } from './arrival-days'
import type { Order } from './order'

function DoneOn({ delivery, date }: Pick<Order, 'delivery'> & { date: JSX.Element }) {
  if (delivery === 'parcel')
    return <Sentence text="We shipped it on <date></date>." values={{ date }} />
  if (delivery === 'none')
    return <Sentence text="We completed it on <date></date>." values={{ date }} />
  return <Sentence text="It has been ready for pickup since <date></date>." values={{ date }} />
}

/** When the order leaves the shop, and when the buyer can expect to have it. */
export function OrderTiming({ order }: { order: Order }) {
  const t = useTranslator()
  const { status, delivery, expectedShippingDate: leaves, estimatedArrival, shippedAt } = order
  if (order.paymentPending && status === 'awaiting_payment') return null
  const when = status === 'paid' ? 'paid' : 'unpaid'
  return (
    <>
      {leaves && delivery === 'pickup' && (
        <p>
          <Sentence
            text="{when, select, paid {We expect} other {If you pay today, we expect}} to have it ready on <days></days>. We will write when you can pick it up."
            values={{
              when,
              days: (
                <ArrivalDays
                  {...(estimatedArrival ?? { from: leaves, to: leaves })}
                  className="font-semibold"
                />
              ),
            }}
          />
        </p>
      )}
      {leaves && delivery === 'parcel' && (
        <p>
          <Sentence
            text="{when, select, paid {We expect} other {If you pay today, we expect}} to ship it on <date></date>."
            values={{
              when,
              date: <DateTime value={leaves} format="day" className="font-semibold" />,
            }}
          />
        </p>
      )}
      {status === 'paid' && delivery === 'none' && (
        <p>{t('We will write when your order is complete.')}</p>
      )}
      {shippedAt && (
        <p>
          <DoneOn
            delivery={delivery}
            date={<DateTime value={shippedAt} className="font-semibold" />}
          />
        </p>
      )}
      {estimatedArrival && delivery === 'parcel' && (
        <p>
          <Sentence
            text="Estimated delivery: <days></days>"
            values={{ days: <ArrivalDays {...estimatedArrival} className="font-semibold" /> }}
          />
        </p>
      )}
    </>
  )
}
