import type { ReactNode } from 'react'
import { formatCount } from '~/business/core/text/count'
import { Button } from '../../button'
import { Card } from '../../card'
import { Checkbox } from '../../form/checkbox'
import { IntentForm } from '../../form/intent-form'
import { SelectField } from '../../form/select-field'
import { TextField } from '../../form/text-field'
import { useShop } from '../../shop-context'
import { CategorySelect } from '../category-select'
import { listQueryFields, type ProductList } from './product-filter'

const ACTIONS = [
  { value: 'reprice', label: 'Reprice' },
  { value: 'categorise', label: 'Categorise' },
  { value: 'publish', label: 'Publish' },
  { value: 'unpublish', label: 'Unpublish' },
  { value: 'delete', label: 'Delete' },
] as const

const MODES = [
  { value: 'add', label: 'Add to' },
  { value: 'move', label: 'Put only in' },
  { value: 'remove', label: 'Take out of' },
]

const DIRECTIONS = [
  { value: 'raise', label: 'Raise' },
  { value: 'lower', label: 'Lower' },
]

/** Its children hold the boxes named `ids[]`. The style sheet shows the chosen action's fields. */
export function BulkForm({ listing, categories, children }: ProductList & { children: ReactNode }) {
  const fields = listQueryFields({ listing })
  const scopes = [
    { value: 'ticked', label: 'The ticked ones' },
    { value: 'all', label: `All ${formatCount(listing.total)} that match` },
  ]
  return (
    <IntentForm
      key={[listing.page, ...fields].join()}
      intent={ACTIONS.map(({ value }) => value)}
      className="grid grid-cols-1 gap-6"
    >
      {fields.map(([name, value]) => (
        <input key={name} type="hidden" name={`query[${name}]`} value={value} />
      ))}
      <div className="group/ticked [counter-reset:ticked] [&_tbody_:checked]:[counter-increment:ticked]">
        {children}
        <TickedBar />
      </div>
      <Card id="change-many" title="Change many at once" className="group/bulk">
        <div className="grid grid-cols-2 items-start gap-3 *:min-w-0 md:grid-cols-4">
          <SelectField name="scope" label="Which products" options={scopes} />
          {/* eslint-disable-next-line no-restricted-syntax -- the form’s list of intents checks them */}
          <SelectField name="intent" label="Action" options={ACTIONS} />
          <div className="hidden *:min-w-0 group-has-[[value=categorise]:checked]/bulk:contents">
            <SelectField name="mode" label="How" options={MODES} />
            <CategorySelect label="Which category" none="Choose one" categories={categories} />
          </div>
          <div className="hidden *:min-w-0 group-has-[[value=reprice]:checked]/bulk:contents">
            <RepriceFields />
          </div>
          <div className="col-span-full flex flex-wrap items-center gap-x-4 gap-y-2">
            <Button>Preview</Button>
            <p className="text-sm text-muted">Nothing changes until you apply the preview.</p>
          </div>
        </div>
      </Card>
    </IntentForm>
  )
}

/** The style sheet counts the boxes, so this needs no JavaScript. */
function TickedBar() {
  return (
    <p className="sticky bottom-4 mx-auto mt-4 hidden w-fit items-center gap-4 rounded-full bg-brand-strong px-5 py-3 text-sm text-white shadow-lg **:outline-white group-has-[tbody_:checked]/ticked:flex">
      <span className="before:content-[counter(ticked)]"> ticked</span>
      <a href="#change-many" className="font-semibold underline">
        Choose what to do
      </a>
    </p>
  )
}

function RepriceFields() {
  const { currency, currencyDigits } = useShop()
  const units = [
    { value: 'percent', label: 'Per cent' },
    { value: 'amount', label: currency },
  ]
  const roundings = [
    { value: 'none', label: 'None' },
    { value: 'nines', label: `To end in .${'9'.repeat(currencyDigits)}` },
    { value: 'whole', label: `To end in .${'0'.repeat(currencyDigits)}` },
  ]
  return (
    <>
      <SelectField
        name="direction"
        label="Raise or lower"
        className="col-start-1"
        options={DIRECTIONS}
      />
      <TextField name="by" label="By" inputMode="decimal" autoComplete="off" />
      <SelectField name="unit" label="Unit" options={units} />
      {currencyDigits > 0 && <SelectField name="rounding" label="Rounding" options={roundings} />}
      <Checkbox
        name="allPrices"
        label="Move sale and compare-at prices too"
        className="col-span-full"
      />
    </>
  )
}
