import { useState, type MouseEvent } from 'react'
import { formatCount } from '~/business/core/text/count'
import { Button } from '../../button'
import { Checkbox } from '../../form/checkbox'
import { useFormState } from '../../form/form-state'
import { useUnsavedCheck } from '../../form/unsaved-changes'
import { Pagination } from '../../pagination'
import { PathLink } from '../../path-link'
import { useShop } from '../../shop-context'
import { Table } from '../../table'
import { EditForm } from '../edit-form'
import { nameVariantField, ShownField, type VariantRow, type VariantsEditor } from './offer-fields'
import { listColumns, type Column } from './variant-columns'
import { toStockPath, toVariantPath } from './variant-paths'

const COLUMN_SETS = {
  prices: 'Price and stock',
  supply: 'Cost and barcode',
  shipping: 'Shipping and tax',
  options: 'Options and order',
} satisfies Record<VariantsEditor['variants']['columns'], string>

/** It stays in view while a narrow screen scrolls sideways. */
const FIRST_COLUMN =
  'sticky left-0 z-1 min-w-32 pl-4! max-sm:max-w-32 max-sm:border-r max-sm:border-line'

export function VariantTable(editor: VariantsEditor) {
  const { product, variants } = editor
  const { page, columns: chosen } = variants
  const [words, setWords] = useState('')
  const unsaved = useUnsavedCheck()
  const checkLink = (event: MouseEvent) => {
    if (event.target instanceof Element && event.target.closest('nav a, table a'))
      unsaved.check(event)
  }
  return (
    <section className="grid grid-cols-1 gap-4" onClickCapture={checkLink}>
      <div className="flex flex-wrap items-center justify-between gap-3">
        <h2 className="heading text-xl">{formatCount(product.variantCount, 'variant')}</h2>
        {variants.rows.length > 8 && (
          <input
            type="search"
            aria-label="Find on this page"
            placeholder="Find on this page"
            onChange={({ target }) => setWords(target.value)}
            className="control w-48 noscript:hidden"
          />
        )}
      </div>
      <nav aria-label="Columns" className="flex flex-wrap gap-2">
        {Object.entries(COLUMN_SETS).map(([columns, label]) => (
          <PathLink
            key={columns}
            to={`/admin/products/${product.id}/variants?columns=${columns}&page=${page}`}
            aria-current={columns === chosen ? 'true' : undefined}
            className="rounded-full border border-line bg-surface px-3 py-1.5 text-sm font-semibold hover:border-control aria-[current]:border-brand aria-[current]:bg-brand aria-[current]:text-white"
          >
            {label}
          </PathLink>
        ))}
      </nav>
      <EditForm
        key={`${page} ${chosen}`}
        intent="updateVariants"
        hidden={{ page, columns: chosen }}
        version={product.version}
        merges
        className="grid grid-cols-1 gap-3"
      >
        <Rows editor={editor} words={words} />
        <p className="text-sm text-muted">
          {chosen === 'prices' && 'Leave the stock empty to sell without counting. '}A variant’s
          name leads to all of its fields, with its picture and the dates of its sale.
        </p>
        <div className="sticky bottom-0 z-2 grid gap-3 border-t border-line bg-paper py-3">
          {unsaved.warning}
          <Button className="justify-self-start">Save</Button>
        </div>
      </EditForm>
      <Pagination page={page} pageCount={variants.pageCount} />
    </section>
  )
}

function Rows({ editor, words }: { editor: VariantsEditor; words: string }) {
  const { currency } = useShop()
  const columns = listColumns(editor)
  const errors = useFormState().refusal?.errors ?? []
  const sought = words.toLowerCase().split(/\s+/)
  // A row that is not found is still sent, and comes back into view if it is refused.
  const isShown = ({ key, name, sku }: VariantRow): boolean =>
    sought.every((word) => `${name} ${sku}`.toLowerCase().includes(word)) ||
    errors.some(({ path }) => path[1] === key)
  return (
    <Table
      label="Variants"
      className="[&_.control]:min-h-9 [&_.control]:px-2 [&_.control]:py-1 [&_:is(td,th)]:px-1.5 [&_:is(td,th)]:py-2 sm:[&_.control]:text-sm"
    >
      <thead>
        <tr>
          <th className={FIRST_COLUMN}>Variant</th>
          {columns.map(({ field, heading, isMoney }) => (
            <th key={field}>
              {heading} {isMoney && <span className="font-normal">({currency})</span>}
            </th>
          ))}
          <th>Remove</th>
          <th>
            <span className="sr-only">History of its stock</span>
          </th>
        </tr>
      </thead>
      <tbody>
        {editor.variants.rows.map((variant) => (
          <Row key={variant.key} variant={variant} columns={columns} hidden={!isShown(variant)} />
        ))}
      </tbody>
    </Table>
  )
}

type RowProps = { variant: VariantRow; columns: Column[]; hidden: boolean }

function Row({ variant, columns, hidden }: RowProps) {
  const name = variant.name || `Variant ${variant.position}`
  return (
    <tr hidden={hidden} className="bg-surface align-top has-[input:checked]:bg-danger-soft">
      <th scope="row" className={`${FIRST_COLUMN} bg-inherit wrap-anywhere sm:w-1/5`}>
        <PathLink to={toVariantPath(variant)} className="link inline-block py-2 font-semibold">
          {name}
        </PathLink>
        <ShownField variant={variant} />
      </th>
      {columns.map(({ field, heading, width, render }) => (
        <td key={field}>
          <div className={width}>
            {render(variant, {
              name: nameVariantField(variant, field),
              label: `${heading} of ${name}`,
              hideLabel: true,
            })}
          </div>
        </td>
      ))}
      <td>
        <Checkbox
          name={nameVariantField(variant, 'remove')}
          label={`Remove ${name}`}
          hideLabel
          className="pt-1 pl-4"
        />
      </td>
      <td className="pr-4!">
        <PathLink to={toStockPath(variant)} className="link inline-block py-2">
          History<span className="sr-only"> of the stock of {name}</span>
        </PathLink>
      </td>
    </tr>
  )
}
