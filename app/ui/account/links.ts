import { useSearchParams } from '@remix-run/react'

/** The hidden field of a form that a mailed link has opened. */
export function useLinkToken(): { token: string } {
  return { token: useSearchParams()[0].get('token') ?? '' }
}

/** Carries the page that the visitor was heading for from one form to the next. */
export function useKeepingNext(path: string): string {
  const next = useSearchParams()[0].get('next')
  return next ? `${path}?${new URLSearchParams({ next })}` : path
}
