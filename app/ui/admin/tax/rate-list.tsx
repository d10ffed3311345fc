import { Form } from '@remix-run/react'
import { formatCount } from '~/business/core/text/count'
import { Button } from '../../button'
import { SelectField } from '../../form/select-field'
import { TextField } from '../../form/text-field'
import { Pagination } from '../../pagination'
import { ConfirmForm } from '../confirm-form'
import { RateTable } from './rate-table'
import type { TaxPage } from './tax-page'

/** Fewer are seen at a glance. */
const WORTH_A_SEARCH = 15

export function RateList({ found }: Pick<TaxPage, 'found'>) {
  const { rates, countries, total, q } = found
  const chosen = countries.find(({ code }) => code === found.in)
  return (
    <>
      {(total >= WORTH_A_SEARCH || q || found.in) && (
        <Form
          key={`${found.in} ${q}`}
          role="search"
          aria-label="Tax rates"
          className="grid grid-cols-1 items-end gap-3 sm:grid-cols-[2fr_1.5fr_auto]"
        >
          <TextField
            name="q"
            type="search"
            label="Search"
            placeholder="Postcode, region, city or class"
            defaultValue={q}
          />
          <SelectField
            name="in"
            label="In"
            defaultValue={found.in}
            options={countries.map(({ code, name }) => ({ value: code, label: name }))}
          >
            <option value="">All countries</option>
          </SelectField>
          <Button variant="secondary" className="justify-self-start">
            Filter
          </Button>
          <p className="col-span-full text-sm text-muted">{formatCount(total, 'rate')}</p>
        </Form>
      )}
      {rates.length > 0 && (
        <div>
          <RateTable rates={rates} />
          <Pagination {...found} />
        </div>
      )}
      {chosen && !q && (
        <ConfirmForm
          intent="deleteCountry"
          hidden={{ country: chosen.code }}
          label={`Delete the rates of ${chosen.name}`}
        >
          This deletes {formatCount(chosen.count, 'rate')}, and new orders to {chosen.name} will not
          be taxed.
        </ConfirmForm>
      )}
    </>
  )
}
