import { ButtonLink } from '../button'
import { useTranslator } from '../translate'
import { useLaw } from './use-law'

/** A button, since the law wants it to stand out from the other links. */
export function WithdrawalLink({ order, className }: { order?: number; className?: string }) {
  const t = useTranslator()
  if (!useLaw('withdrawals')) return null
  const to = order ? `/withdrawal?order=${order}` : '/withdrawal'
  return (
    <ButtonLink to={to} variant="secondary" size="sm" className={className}>
      {t('Withdraw from contract here')}
    </ButtonLink>
  )
}
