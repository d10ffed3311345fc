import { useEffect, type ReactNode } from 'react'
import { toCategoryPath, toProductPath } from '~/business/core/paths'
import { Icon } from '../icon'
import { LowestPrice } from '../price'
import { ProductImage } from '../product-image'
import { Sentence, useTranslator } from '../translate'
import type { Suggestions } from './use-suggestions'

export type Suggestion = { path: string; content: ReactNode }

const NOTE = 'ml-auto shrink-0 text-muted'

export const toSuggestionId = (index: number): string => `suggestion-${index}`

export function listSuggestions({ categories, products }: Suggestions): Suggestion[] {
  return [
    ...categories.map(({ slug, name }) => ({
      path: toCategoryPath(slug),
      content: (
        <>
          <Icon name="tag" className="mx-2.5 size-5 text-muted" />
          <span className="line-clamp-2">{name}</span>{' '}
          <span className={NOTE}>
            <Sentence text="Category" />
          </span>
        </>
      ),
    })),
    ...products.map(({ slug, name, image, price, maxPrice }) => ({
      path: toProductPath(slug),
      content: (
        <>
          <ProductImage image={image} sizes="40px" decorative className="size-10 rounded-md" />
          <span className="line-clamp-2">{name}</span>{' '}
          <span className={NOTE}>
            <LowestPrice amount={price} hasHigher={maxPrice > price} />
          </span>
        </>
      ),
    })),
  ]
}

type SuggestionListProps = {
  suggestions: Suggestion[]
  /** The one that the arrow keys have reached, or -1. */
  active: number
  onChoose: (path: string) => void
}

export function SuggestionList({ suggestions, active, onChoose }: SuggestionListProps) {
  const t = useTranslator()
  useEffect(() => {
    document.getElementById(toSuggestionId(active))?.scrollIntoView({ block: 'nearest' })
  }, [active])

  return (
    <div
      id="suggestions"
      role="listbox"
      aria-label={t('Suggestions')}
      tabIndex={-1}
      hidden={suggestions.length === 0}
      // The focus stays in the search box.
      onMouseDown={(event) => event.preventDefault()}
      className="absolute inset-x-0 top-full z-50 mt-1.5 max-h-[75svh] overflow-y-auto rounded-card border border-line bg-surface p-1.5 text-sm shadow-xl"
    >
      {suggestions.map(({ path, content }, index) => (
        // eslint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/interactive-supports-focus -- the search box takes the keys
        <div
          key={path}
          id={toSuggestionId(index)}
          role="option"
          aria-selected={index === active}
          onClick={() => onChoose(path)}
          className="flex min-h-11 cursor-pointer items-center gap-3 rounded-control px-2 py-1.5 -outline-offset-2 outline-brand hover:bg-sunken aria-selected:bg-brand-soft aria-selected:outline-2"
        >
          {content}
        </div>
      ))}
    </div>
  )
}
