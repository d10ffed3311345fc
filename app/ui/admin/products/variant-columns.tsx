import type { ReactNode } from 'react'
import { Badge } from '../../badge'
import { FieldMessages, useField } from '../../form/field'
import { SelectField } from '../../form/select-field'
import { TextField } from '../../form/text-field'
import { PathLink } from '../../path-link'
import { MoneyField } from '../money-field'
import {
  BACK_ORDERS,
  nameVariantField,
  StockField,
  type VariantRow,
  type VariantsEditor,
} from './offer-fields'
import { DELIVERIES, SALE_BADGES, TAXES } from './variant-details'
import { toVariantPath } from './variant-paths'

/** What a cell's control needs. Its label is read out, and its column's heading is seen. */
type Control = { name: string; label: string; hideLabel: true }

export interface Column {
  heading: string
  field: string
  /** The least width of its controls. */
  width: string
  isMoney?: boolean
  render: (variant: VariantRow, control: Control) => ReactNode
}

const NARROW = 'min-w-20'
const WIDE = 'min-w-36'

function money(heading: string, field: 'price' | 'compareAtPrice' | 'salePrice' | 'cost'): Column {
  const render: Column['render'] = (variant, control) => (
    <>
      <MoneyField {...control} defaultAmount={variant[field]} />
      {field === 'salePrice' && <SaleLink variant={variant} />}
    </>
  )
  return { heading, field, width: NARROW, isMoney: true, render }
}

function text(
  heading: string,
  field: 'sku' | 'barcode' | 'taxClass' | 'weight' | 'position',
  width: string,
): Column {
  const render: Column['render'] = (variant, control) => (
    <TextField {...control} autoComplete="off" defaultValue={variant[field] ?? ''} />
  )
  return { heading, field, width, render }
}

function choice(
  heading: string,
  field: 'backorder' | 'requiresShipping' | 'taxable',
  options: typeof TAXES,
): Column {
  const render: Column['render'] = (variant, control) => (
    <SelectField {...control} options={options} defaultValue={String(variant[field])} />
  )
  return { heading, field, width: 'min-w-32', render }
}

const STOCK: Column = {
  heading: 'Stock',
  field: 'stock',
  width: 'min-w-28 sm:min-w-24',
  render: (variant, { label }) => <StockField variant={variant} label={label} hideLabel />,
}

/** A sale's dates are on the variant's own page, so what is wrong with them shows here. */
function SaleLink({ variant }: { variant: VariantRow }) {
  const end = useField({ name: `${nameVariantField(variant, 'saleEnds')}[day]` })
  const isHidden = variant.reduction?.isShown === false
  const badge = isHidden ? (
    <Badge tone="warning">No reduction shown</Badge>
  ) : (
    SALE_BADGES[variant.saleState]
  )
  if (!badge && !end.error) return null
  return (
    <>
      <FieldMessages
        field={{
          ...end,
          error: end.error && 'The sale’s last day has passed. Change its dates first.',
        }}
      />
      <PathLink to={toVariantPath(variant)} className="mt-1 block w-fit">
        {badge ?? <span className="link">Dates</span>}
        <span className="sr-only">: {variant.name}</span>
      </PathLink>
    </>
  )
}

export function listColumns({ options, variants }: VariantsEditor): Column[] {
  switch (variants.columns) {
    case 'prices':
      return [
        money('Price', 'price'),
        STOCK,
        money('Sale price', 'salePrice'),
        money('Compare at', 'compareAtPrice'),
        text('SKU', 'sku', 'min-w-48'),
      ]
    case 'supply':
      return [
        choice('Back orders', 'backorder', BACK_ORDERS),
        money('Cost', 'cost'),
        text('Barcode', 'barcode', WIDE),
      ]
    case 'shipping':
      return [
        text('Weight (g)', 'weight', NARROW),
        choice('Delivery', 'requiresShipping', DELIVERIES),
        choice('Tax', 'taxable', TAXES),
        text('Tax class', 'taxClass', WIDE),
      ]
    case 'options':
      return [
        ...options.map(({ key, name }, index): Column => ({
          heading: name,
          field: `options[${key}]`,
          width: WIDE,
          render: (variant, control) => (
            <TextField {...control} defaultValue={variant.optionValues[index]} />
          ),
        })),
        text('Position', 'position', NARROW),
      ]
  }
}
