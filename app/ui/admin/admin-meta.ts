import type { MetaDescriptor } from '@remix-run/react'

/** `export const meta = () => adminMeta('Products')` */
export function adminMeta(title = 'Admin'): MetaDescriptor[] {
  return [{ title: `${title} · Shop admin` }, { name: 'robots', content: 'noindex' }]
}
