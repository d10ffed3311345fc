import { ButtonLink } from '../button'
import { useUnsavedCheck } from '../form/unsaved-changes'
import { Icon } from '../icon'
import { useTranslator } from '../translate'

/** Says so first if a coupon or a quantity was typed but not sent. */
export function CheckoutLink() {
  const t = useTranslator()
  const { check, warning, withoutScript } = useUnsavedCheck()
  return (
    <div data-sends={withoutScript} className="my-6 grid gap-3">
      <ButtonLink to="/checkout" size="lg" onClick={check}>
        {t('Check out')} <Icon name="arrowRight" />
      </ButtonLink>
      {warning}
    </div>
  )
}
