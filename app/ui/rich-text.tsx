import { joinClasses } from './class-names'

/** Only for HTML that was sanitised when it was saved. */
export function RichText({ html, className }: { html: string; className?: string }) {
  return (
    <div
      className={joinClasses('rich-text', className)}
      dangerouslySetInnerHTML={{ __html: html }}
    />
  )
}
