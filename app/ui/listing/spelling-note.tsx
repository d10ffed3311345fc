import { Sentence, useTranslator } from '../translate'
import type { Listing } from './listing'
import { ListingLink } from './listing-link'
import { listParams, omitParams } from './listing-params'

export function SpellingNote({ listing }: { listing: Listing }) {
  const t = useTranslator()
  const { q, correction, asTyped } = listing
  const params = omitParams(listParams(listing), 'asTyped')
  if (correction) {
    return (
      <p>
        <Sentence
          text="Showing results for <b>{correction}</b>."
          values={{ b: <strong className="text-ink" />, correction }}
        />{' '}
        <ListingLink params={[...params, ['asTyped', 'true']]} className="link">
          {t('Search instead for “{q}”', { q })}
        </ListingLink>
      </p>
    )
  }
  if (!q || !asTyped) return null
  return (
    <p>
      {t('Searched exactly as typed.')}{' '}
      <ListingLink params={params} className="link">
        {t('Correct the spelling')}
      </ListingLink>
    </p>
  )
}
