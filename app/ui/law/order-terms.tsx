import { useLayout } from '../layout/layout-data'
import { useTranslator } from '../translate'
import { GuaranteeNotice } from './guarantee-notice'
import { LegalPageLink } from './legal-page-link'

/** What a buyer must be able to read just before ordering. */
export function OrderTerms() {
  const t = useTranslator()
  const { pages } = useLayout().law
  const [first, second] = pages.filter(({ kind }) => kind !== 'guarantee')
  return (
    <>
      {first && (
        <p className="text-sm">
          {t('These apply to your order:')} <LegalPageLink {...first} />
          {second && second.slug !== first.slug && (
            <>
              , <LegalPageLink {...second} />
            </>
          )}
        </p>
      )}
      <GuaranteeNotice className="text-sm" />
    </>
  )
}
