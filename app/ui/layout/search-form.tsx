import { useNavigate } from '@remix-run/react'
import { useRef, useState, type FormEvent, type KeyboardEvent } from 'react'
import { Icon } from '../icon'
import { useTranslator } from '../translate'
import { useHydrated } from '../use-hydrated'
import { listSuggestions, SuggestionList, toSuggestionId } from './suggestion-list'
import { useSuggestions } from './use-suggestions'

// A plain form, because every page renders it and Remix's `Form` costs more. With JavaScript its
// field becomes a combobox: the focus stays in it while the arrow keys move through the suggestions.
export function SearchForm({ query, className }: { query: string; className: string }) {
  const t = useTranslator()
  const navigate = useNavigate()
  const isHydrated = useHydrated()
  const form = useRef<HTMLFormElement>(null)
  // The text that suggestions are wanted for. Empty while the list is closed.
  const [asked, setAsked] = useState('')
  // Kept by path, so that a reply which reorders the list cannot change what Enter opens.
  const [activePath, setActivePath] = useState<string>()
  const found = useSuggestions(asked)
  const suggestions = found ? listSuggestions(found) : []
  const active = suggestions.findIndex(({ path }) => path === activePath)

  function ask(text: string) {
    setAsked(text)
    setActivePath(undefined)
  }

  function search(event: FormEvent<HTMLFormElement>) {
    event.preventDefault()
    ask('')
    const q = String(new FormData(event.currentTarget).get('q'))
    navigate(`/products?${new URLSearchParams({ q })}`)
  }

  function choose(path: string) {
    ask('')
    form.current?.reset()
    navigate(path)
  }

  function handleKey(event: KeyboardEvent<HTMLInputElement>) {
    const { key, currentTarget, nativeEvent } = event
    // While a Japanese or Chinese word is being composed, these keys choose its characters.
    if (nativeEvent.isComposing) return
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      // Past either end is the typed text itself.
      const next = key === 'ArrowDown' ? active + 1 : (active < 0 ? suggestions.length : active) - 1
      setAsked(currentTarget.value)
      setActivePath(suggestions[next]?.path)
    } else if (key === 'Enter' && activePath && active >= 0) choose(activePath)
    else if (key === 'Escape' && suggestions.length > 0) ask('')
    else return
    event.preventDefault()
  }

  return (
    <form
      ref={form}
      role="search"
      action="/products"
      onSubmit={search}
      className={`relative ${className}`}
    >
      <input
        key={query}
        type="search"
        name="q"
        defaultValue={query}
        aria-label={t('Search products')}
        placeholder={t('Search products')}
        {...(isHydrated && {
          role: 'combobox',
          autoComplete: 'off',
          'aria-autocomplete': 'list',
          'aria-controls': 'suggestions',
          'aria-expanded': suggestions.length > 0,
          'aria-activedescendant': active < 0 ? undefined : toSuggestionId(active),
        })}
        onChange={({ target }) => ask(target.value)}
        onKeyDown={handleKey}
        onBlur={() => ask('')}
        className="control rounded-full pr-12 pl-5"
      />
      <button
        aria-label={t('Search')}
        className="absolute top-0 right-1 grid size-11 place-items-center rounded-full text-muted hover:text-brand"
      >
        <Icon name="search" />
      </button>
      {isHydrated && (
        <>
          <SuggestionList suggestions={suggestions} active={active} onChoose={choose} />
          <p aria-live="polite" className="sr-only">
            {found &&
              t('{count, plural, one {# suggestion} other {# suggestions}}', {
                count: suggestions.length,
              })}
          </p>
        </>
      )}
    </form>
  )
}
