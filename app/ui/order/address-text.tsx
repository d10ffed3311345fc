import type { Address } from '~/business/pricing/delivery/address'
import { useTranslator } from '../translate'

type AddressTextProps = { lines: string[]; address: Address; className?: string }

/** An address in its country's order, then its phone and VAT number. */
export function AddressText({ lines, address: { phone, vatNumber }, className }: AddressTextProps) {
  const t = useTranslator()
  return (
    <div className={className}>
      {[...lines, phone, vatNumber && t('VAT number {number}', { number: vatNumber })].map(
        (line, index) => line && <p key={index}>{line}</p>,
      )}
    </div>
  )
}
