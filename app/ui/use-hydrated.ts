import { useSyncExternalStore } from 'react'

const subscribe = () => () => {}

/** False on the server, without JavaScript and during hydration; true from then on. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    subscribe,
    () => true,
    () => false,
  )
}
