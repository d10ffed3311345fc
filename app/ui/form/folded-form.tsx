import { Link, useLocation } from '@remix-run/react'
import type { ReactNode } from 'react'
import { useTranslator } from '../translate'
import { useShown } from './use-shown'

type FoldedFormProps = { summary: string; open: boolean; children: ReactNode }

/**
 * Hides a form behind a link. It folds away again only as new, once saved or cancelled: folded
 * fields are still sent, so they must hold nothing that the page does not show.
 */
export function FoldedForm({ summary, open, children }: FoldedFormProps) {
  const t = useTranslator()
  return (
    <details key={useShown(useLocation().key)} open={open} className="group/fold mt-2">
      <summary className="link w-fit py-1 text-sm font-semibold group-open/fold:hidden">
        {summary}
      </summary>
      {children}
      <Link to="." replace preventScrollReset className="link mt-3 inline-block py-1 text-sm">
        {t('Cancel the change')}
      </Link>
    </details>
  )
}
