import { useEffect, useRef } from 'react'

/** When `content` changes and took the focused control with it, focus goes to the page's content. */
export function useKeptFocus(content: string): void {
  const shown = useRef(content)
  useEffect(() => {
    if (shown.current !== content && document.activeElement === document.body) {
      document.querySelector('main')?.focus({ preventScroll: true })
    }
    shown.current = content
  }, [content])
}
