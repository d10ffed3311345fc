// A button sends only its own form, so what was typed in another would be left out in silence.
// Without JavaScript, the rule for `data-sends` in styles.css does the same job, and shows
// that attribute's value.
import { useState, type SyntheticEvent } from 'react'
import { Notice } from '../notice'
import { say, useTranslator, type Wording } from '../translate'

const edited = new WeakSet<HTMLFormElement>()

export const markEdited = (form: HTMLFormElement): void => void edited.add(form)
export const markSent = (form: HTMLFormElement): void => void edited.delete(form)

function isChanged(field: Element): boolean {
  if (field instanceof HTMLTextAreaElement) return field.value !== field.defaultValue
  if (field instanceof HTMLSelectElement) {
    const initial = [...field.options].findIndex((option) => option.defaultSelected)
    return field.selectedIndex !== Math.max(initial, 0)
  }
  // Browsers fill in passwords unasked.
  if (!(field instanceof HTMLInputElement) || field.type === 'password') return false
  // A box that only narrows a list has no name, and nothing to save.
  if (field.type === 'search' && !field.name) return false
  return ['checkbox', 'radio'].includes(field.type)
    ? field.checked !== field.defaultChecked
    : field.value !== field.defaultValue
}

function findUnsavedField(except: Element): Element | undefined {
  return [...document.forms]
    .filter((form) => form !== except && edited.has(form))
    .flatMap((form) => [...form.elements])
    .find(isChanged)
}

function readLabel(field: Element): Wording {
  const { labels } = field as HTMLInputElement
  return (
    labels?.[0]?.textContent?.trim() || field.getAttribute('aria-label') || say('another field')
  )
}

/** `check` stops a submit or a click once, if another form has a change that was not sent. */
export function useUnsavedCheck() {
  const t = useTranslator()
  const [unsaved, setUnsaved] = useState<Element>()

  function check(event: SyntheticEvent) {
    const field = findUnsavedField(event.currentTarget)
    const isNews = field !== undefined && field !== unsaved
    if (isNews) event.preventDefault()
    setUnsaved(isNews ? field : undefined)
  }

  const warning = unsaved && (
    <Notice tone="warning" role="alert" className="col-span-full w-full text-left">
      {t(
        'Your change to “{label}” is not saved. Use the button that belongs to it first, or press this one again to go on without it.',
        { label: readLabel(unsaved) },
      )}
    </Notice>
  )
  const withoutScript = t(
    'You have a change that is not saved. Use the button that belongs to it first, or reload the page to drop it.',
  )
  return { check, warning, withoutScript }
}
