import { useEffect, useRef, useState } from 'react'
import type { Picture } from '~/business/core/appearance/appearance'
import { Checkbox } from '../../form/checkbox'
import { FileField } from '../../form/file-field'
import { useFormState } from '../../form/form-state'
import { readTyped } from '../../form/refusal'

type PictureFieldProps = {
  name: string
  label: string
  hint: string
  saved: Picture | null
  /** In the latest preview, which has stored any file that was chosen. */
  previewed?: Picture | null
}

const FACTS = ['src', 'width', 'height'] as const

/** Sends back the picture that it shows, so that one uploaded for a preview need not be sent again. */
export function PictureField({ name, label, hint, saved, previewed }: PictureFieldProps) {
  const { refusal } = useFormState()
  const [shown, setShown] = useState(() => {
    if (!refusal) return saved
    const [src, width, height] = FACTS.map((fact) => readTyped(refusal, `${name}[${fact}]`)[0])
    return src ? { src, width: Number(width), height: Number(height) } : null
  })
  if (previewed && previewed.src !== shown?.src) setShown(previewed)

  const frame = useRef<HTMLDivElement>(null)
  const first = useRef(shown)
  useEffect(() => {
    // A file may have been chosen before the page's script arrived.
    if (shown === first.current) return
    for (const input of frame.current?.querySelectorAll('input') ?? []) {
      if (input.type === 'file') input.value = ''
      input.checked = false
    }
  }, [shown])

  return (
    <div ref={frame}>
      <FileField
        name={`${name}[file]`}
        label={label}
        hint={hint}
        accept="image/png,image/jpeg,image/webp,image/avif,image/gif"
      />
      {refusal && (
        <p className="mt-1.5 text-sm font-medium not-noscript:hidden">
          If you had just chosen a file, choose it again.
        </p>
      )}
      {shown && (
        <div className="mt-3 flex flex-wrap items-center gap-4">
          <img
            {...shown}
            alt=""
            className="h-16 w-auto max-w-48 rounded-control border border-line object-contain p-1"
          />
          <Checkbox name={`${name}[remove]`} label={`Remove the ${label.toLowerCase()}`} />
          {FACTS.map((fact) => (
            <input key={fact} type="hidden" name={`${name}[${fact}]`} value={shown[fact]} />
          ))}
        </div>
      )}
    </div>
  )
}
