import { useNavigation } from '@remix-run/react'

/** Stands in for the browser's own indicator, and waits a moment so that quick pages show none. */
export function NavigationProgress() {
  if (useNavigation().state === 'idle') return null
  return <div className="fixed inset-x-0 top-0 z-50 h-1 origin-left animate-progress bg-accent" />
}
