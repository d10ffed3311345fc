import type { LoaderFunctionArgs } from '@remix-run/node'
import { contextFrom } from '~/web'

const PRIVATE = ['/account', '/admin', '/api/', '/cart', '/checkout', '/inspect', '/orders/']

export async function loader(args: LoaderFunctionArgs): Promise<Response> {
  const { publicUrl } = await contextFrom(args)
  const rules = PRIVATE.map((path) => `Disallow: ${path}\n`).join('')
  return new Response(`User-agent: *\n${rules}\nSitemap: ${publicUrl}/sitemap.xml\n`, {
    headers: { 'Content-Type': 'text/plain; charset=utf-8' },
  })
}
