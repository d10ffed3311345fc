import type { describeGift } from '~/business/pricing/gift'
import type { UnpackData } from '~/compose'
import { PathLink } from '../path-link'
import { Price } from '../price'
import { ProductImage } from '../product-image'
import { Sentence, useTranslator } from '../translate'

type Gift = NonNullable<UnpackData<typeof describeGift>>

function GiftTerms({ name, threshold, shortfall, isWanted }: Gift) {
  const t = useTranslator()
  if (!isWanted) {
    return (
      <>
        <Sentence
          text="Members get a free {name} with orders from <amount></amount>."
          values={{ name, amount: <Price amount={threshold} /> }}
        />{' '}
        <PathLink to="/account/settings" className="link">
          {t('Ask for gifts')}
        </PathLink>
      </>
    )
  }
  if (shortfall === 0) return t('A free {name} comes with this order, while stocks last.', { name })
  return (
    <Sentence
      text="Add <amount></amount> more to get a free {name}."
      values={{ name, amount: <Price amount={shortfall} /> }}
    />
  )
}

export function GiftNote(gift: Gift) {
  return (
    <div className="mt-5 flex items-center gap-3 rounded-control bg-accent-soft p-3 text-sm">
      <ProductImage image={gift.image} sizes="48px" decorative className="w-12 rounded-lg" />
      <p className="min-w-0">
        <GiftTerms {...gift} />
      </p>
    </div>
  )
}
