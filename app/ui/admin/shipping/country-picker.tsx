import { useState } from 'react'
import { Checkbox } from '../../form/checkbox'
import { FieldMessages, styleLabel, useField } from '../../form/field'
import { useHydrated } from '../../use-hydrated'

export type Country = { code: string; name: string; takenBy: string | null }

type CountryPickerProps = {
  countries: Country[]
  /** Left out for a new zone. An empty list is everywhere else. */
  saved?: string[]
}

/** Plain checkboxes, with the zone's own first. JavaScript only adds a box that narrows the list. */
export function CountryPicker({ countries, saved }: CountryPickerProps) {
  const field = useField({ name: 'countries[]' })
  const isHydrated = useHydrated()
  const [search, setSearch] = useState('')
  const chosen = field.typed ?? saved ?? []
  const isSaved = ({ code }: Country): boolean => saved?.includes(code) ?? false
  const isFound = ({ code, name }: Country): boolean =>
    fold(`${name} ${code}`).includes(fold(search))

  return (
    <fieldset className="min-w-0" aria-describedby={field.control['aria-describedby']}>
      <legend className={styleLabel()}>Countries</legend>
      <input
        type="search"
        aria-label="Find a country"
        placeholder="Find a country"
        hidden={!isHydrated}
        onChange={(event) => setSearch(event.target.value)}
        onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
        className="control mb-2"
      />
      <div className="grid max-h-72 gap-x-4 overflow-y-auto rounded-control border border-control px-3 py-2 sm:grid-cols-2 lg:grid-cols-3">
        {[...countries.filter(isSaved), ...countries.filter((country) => !isSaved(country))].map(
          (country) => (
            <label
              key={country.code}
              hidden={!isFound(country)}
              className="flex items-start gap-3 py-1.5 has-disabled:text-muted"
            >
              <input
                type="checkbox"
                name={field.control.name}
                value={country.code}
                defaultChecked={chosen.includes(country.code)}
                disabled={country.takenBy !== null}
                className="mt-0.5 size-5 shrink-0 accent-brand"
              />
              <span className="min-w-0">
                {country.name}
                {country.takenBy !== null && (
                  <span className="text-sm"> (in {country.takenBy})</span>
                )}
              </span>
            </label>
          ),
        )}
        {!countries.some(isFound) && <p className="py-1.5 text-muted">No country has that name.</p>}
      </div>
      <div tabIndex={-1} data-field-error={field.error || undefined}>
        <FieldMessages field={field} />
      </div>
      <Checkbox
        name="everywhereElse"
        label="Everywhere else"
        hint="Instead of a list: every country that no other zone names."
        defaultChecked={saved?.length === 0}
        className="mt-3"
      />
    </fieldset>
  )
}

function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim()
}
