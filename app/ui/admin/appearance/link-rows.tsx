import { useState, type ReactNode } from 'react'
import type { ShopLink } from '~/business/core/appearance/appearance'
import { toCategoryPath, toPagePath } from '~/business/core/paths'
import { Button } from '../../button'
import { Checkbox } from '../../form/checkbox'
import { useFormState } from '../../form/form-state'
import { TextField } from '../../form/text-field'
import type { AppearanceData } from './appearance-data'

/** For a field that takes a link. */
export const SUGGESTS_LINKS = { list: 'shop-links', autoCapitalize: 'none', spellCheck: false }

export function LinkSuggestions({ fixedLinks, pages, categories }: AppearanceData['choices']) {
  const links = [
    ...fixedLinks,
    ...pages.map(({ slug, title }) => ({ label: title, url: toPagePath(slug) })),
    ...categories.map(({ slug, path }) => ({ label: path, url: toCategoryPath(slug) })),
  ]
  return (
    <datalist id={SUGGESTS_LINKS.list}>
      {links.map(({ label, url }) => (
        <option key={url} value={url} label={label} />
      ))}
    </datalist>
  )
}

type LinkRowsProps = { name: string; noun: string; links: ShopLink[]; children: ReactNode }

/** There is always an empty row, so that a list can grow without JavaScript too. */
export function LinkRows({ name, noun, links, children }: LinkRowsProps) {
  const sent = useFormState().refusal?.values?.[name]
  const [count, setCount] = useState(Array.isArray(sent) ? sent.length : links.length + 1)
  return (
    <div className="grid grid-cols-1 gap-4">
      <p className="text-sm text-muted">
        {children} A link without a label is named after where it leads.
      </p>
      {Array.from({ length: count }, (_, index) => (
        <fieldset key={index} className="min-w-0 border-t border-line pt-4">
          <legend className="sr-only">
            {noun} {index + 1}
          </legend>
          <div className="grid grid-cols-[1fr_4.5rem_auto] gap-3">
            <TextField
              name={`${name}[${index}][url]`}
              label="Link"
              className="col-span-3"
              defaultValue={links[index]?.url}
              {...SUGGESTS_LINKS}
            />
            <TextField
              name={`${name}[${index}][label]`}
              label="Label"
              defaultValue={links[index]?.label}
            />
            <TextField
              name={`${name}[${index}][position]`}
              label="Position"
              inputMode="numeric"
              defaultValue={index + 1}
            />
            <Checkbox name={`${name}[${index}][remove]`} label="Remove" className="pt-8.5" />
          </div>
        </fieldset>
      ))}
      <Button
        type="button"
        variant="secondary"
        size="sm"
        onClick={() => setCount(count + 1)}
        className="justify-self-start noscript:hidden"
      >
        Add a {noun.toLowerCase()}
      </Button>
    </div>
  )
}
