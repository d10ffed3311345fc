import { useNavigate } from '@remix-run/react'
import type { FormEvent } from 'react'
import { Icon } from '../icon'

// A plain form, because every page renders it and Remix's `Form` costs more.
export function SearchForm({ query, className }: { query: string; className: string }) {
  const navigate = useNavigate()

  function search(event: FormEvent<HTMLFormElement>) {
    event.preventDefault()
    const q = String(new FormData(event.currentTarget).get('q'))
    navigate(`/products?${new URLSearchParams({ q })}`)
  }

  return (
    <form role="search" action="/products" onSubmit={search} className={`relative ${className}`}>
      <input
        key={query}
        type="search"
        name="q"
        defaultValue={query}
        aria-label="Search products"
        placeholder="Search products"
        className="control rounded-full pr-12 pl-5"
      />
      <button
        aria-label="Search"
        className="absolute top-0 right-1 grid size-11 place-items-center rounded-full text-muted hover:text-brand"
      >
        <Icon name="search" />
      </button>
    </form>
  )
}
