import { useLocation } from '@remix-run/react'
import type { ReactNode } from 'react'
import { useShown } from './use-shown'

type FoldedFormProps = { summary: string; open: boolean; children: ReactNode }

/** Hides a form behind a link, and folds it away again, as new, once it has been saved. */
export function FoldedForm({ summary, open, children }: FoldedFormProps) {
  return (
    <details key={useShown(useLocation().key)} open={open} className="mt-2">
      <summary className="link w-fit py-1 text-sm font-semibold">{summary}</summary>
      <div className="mt-4">{children}</div>
    </details>
  )
}
