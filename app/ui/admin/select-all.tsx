import type { ChangeEvent } from 'react'

type SelectAllProps = { name: string; label: string }

/** Ticks every box of that name in its form. It needs JavaScript, and is hidden without. */
export function SelectAll({ name, label }: SelectAllProps) {
  function follow({ currentTarget: { form, checked } }: ChangeEvent<HTMLInputElement>) {
    for (const box of form?.elements ?? [])
      if (box instanceof HTMLInputElement && box.name === name) box.checked = checked
  }
  return (
    <input
      type="checkbox"
      aria-label={label}
      onChange={follow}
      className="block size-5 accent-brand noscript:hidden"
    />
  )
}
