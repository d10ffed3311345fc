import { useLayout } from '../layout/layout-data'
import { useTranslator } from '../translate'
import { LegalPageLink } from './legal-page-link'

/** The whole picture shows on the first click. Without a picture, that click leads to the page. */
export function GuaranteeNotice({ className }: { className?: string }) {
  const t = useTranslator()
  const { picture, pages } = useLayout().law
  const page = pages.find(({ kind }) => kind === 'guarantee')
  const label = t('Your legal guarantee rights')
  const link = page && <LegalPageLink slug={page.slug} title={picture ? page.title : label} />
  if (!picture) return link ? <p className={className}>{link}</p> : null
  return (
    <details className={className}>
      <summary className="w-fit py-1 font-semibold text-brand">{label}</summary>
      <a href={picture.src} target="_blank" rel="noreferrer" className="my-2 block">
        <img {...picture} alt={label} loading="lazy" className="h-auto w-full" />
      </a>
      {link}
    </details>
  )
}
