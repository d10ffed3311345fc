import { DateTime } from '../date-time'
import { Sentence, useTranslator } from '../translate'
import type { Shipment } from './order'

/** When it left, what is in it, and how to follow it. */
export function ShipmentDetails({ shipment }: { shipment: Shipment }) {
  const { delivery, carrier, trackingNumber, trackingUrl, lines } = shipment
  const t = useTranslator()
  const date = <DateTime value={shipment.createdAt} />
  return (
    <div className="space-y-1 wrap-anywhere">
      <p className="font-semibold">
        {delivery === 'parcel' && <Sentence text="Shipped on <date></date>" values={{ date }} />}
        {delivery === 'pickup' && (
          <Sentence text="Ready for pickup since <date></date>" values={{ date }} />
        )}
        {delivery === 'none' && <Sentence text="Completed on <date></date>" values={{ date }} />}
      </p>
      <ul className="text-muted">
        {lines.map(({ name, variantName, quantity }, index) => (
          <li key={index}>
            {quantity} × {variantName ? `${name} (${variantName})` : name}
          </li>
        ))}
      </ul>
      {carrier && <p>{t('Carrier: {carrier}', { carrier })}</p>}
      {trackingNumber && (
        <p>
          <Sentence
            text="Tracking number: <b>{number}</b>"
            values={{ b: <strong className="font-mono select-all" />, number: trackingNumber }}
          />
        </p>
      )}
      {trackingUrl && (
        // The page's own URL opens the order, so the carrier must not learn it.
        <a href={trackingUrl} rel="noreferrer" className="link inline-block py-1 font-semibold">
          {t('Track your parcel')}
        </a>
      )}
    </div>
  )
}
