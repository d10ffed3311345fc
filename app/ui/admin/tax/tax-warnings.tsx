import { formatCount } from '~/business/core/text/count'
import { Notice } from '../../notice'
import { PathLink } from '../../path-link'
import type { TaxPage } from './tax-page'

const SHOWN = 10

/** What would make the shop charge another tax than the merchant expects. */
export function TaxWarnings({ found, classes, regionProblems, home }: TaxPage) {
  const unrated = classes.filter(({ rates }) => rates === 0)
  return (
    <>
      {regionProblems.slice(0, SHOWN).map(({ id, problem }) => (
        <Notice key={id} tone="warning">
          {problem}{' '}
          <PathLink to={`/admin/tax/${id}`} className="font-semibold underline">
            Open the rate
          </PathLink>
        </Notice>
      ))}
      {unrated.length > 0 && found.countries.length > 0 && (
        <Notice tone="warning" title="These classes have no rate, so they pay the standard one">
          <ul>
            {unrated.slice(0, SHOWN).map(({ code, variants, exampleProductId }) => (
              <li key={code} className="wrap-anywhere">
                {code}: {formatCount(variants, 'variant')}.{' '}
                <PathLink to={`/admin/products/${exampleProductId}/variants`} className="underline">
                  See one
                </PathLink>
              </li>
            ))}
            {unrated.length > SHOWN && <li>And {unrated.length - SHOWN} more.</li>}
          </ul>
        </Notice>
      )}
      {home.pricesIncludeTax && home.homeTaxComesOff && !home.percentage && (
        <Notice tone="warning">
          Your home has no standard rate any more, so nothing comes off your prices, and tax
          elsewhere is added to them.{' '}
          <PathLink to="/admin/tax/abroad" className="font-semibold underline">
            Check your prices abroad
          </PathLink>
        </Notice>
      )}
    </>
  )
}
