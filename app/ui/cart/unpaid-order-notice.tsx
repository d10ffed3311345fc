import { Notice } from '../notice'
import { useTranslator } from '../translate'

export function UnpaidOrderNotice({ token, number }: { token: string; number: number }) {
  const t = useTranslator()
  return (
    <Notice
      tone="warning"
      title={t('Your items are in order {number}', { number })}
      className="col-span-full"
    >
      <p>
        {t('We have not had its payment.')}{' '}
        <a href={`/orders/${token}/return`} className="font-semibold underline">
          {t('Pay, or get your cart back')}
        </a>
      </p>
    </Notice>
  )
}
