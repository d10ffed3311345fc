import { toPagePath } from '~/business/core/paths'

/** It opens beside the page, so that nothing that was typed there is lost. */
export function LegalPageLink({ slug, title }: { slug: string; title: string }) {
  return (
    <a href={toPagePath(slug)} target="_blank" rel="noreferrer" className="link">
      {title}
    </a>
  )
}
