import { useFetchers } from '@remix-run/react'
import { Button } from '../button'
import { postIntent } from '../form/post-intent'
import { useLaw } from '../law/use-law'
import { Price } from '../price'
import { Sentence, useTranslator } from '../translate'

/** European law wants its words on the button and nothing else, so there the total stands above. */
export function OrderButton({ total }: { total: number }) {
  const t = useTranslator()
  const isTotalChanging = useFetchers().some(({ state }) => state !== 'idle')
  const obliges = useLaw('orderButton') && total > 0
  const price = <Price amount={total} />
  return (
    <>
      {obliges && (
        <p className="flex justify-between gap-4 text-lg font-semibold">
          {t('Total to pay')} {price}
        </p>
      )}
      <Button
        {...postIntent('place')}
        size="lg"
        pending={isTotalChanging || undefined}
        className="mt-1 py-2 leading-snug"
      >
        {obliges ? (
          t('Order with obligation to pay')
        ) : (
          <Sentence text="Place order · <total></total>" values={{ total: price }} />
        )}
      </Button>
    </>
  )
}
