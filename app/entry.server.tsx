import type {
  AppLoadContext,
  EntryContext,
  HandleDataRequestFunction,
  HandleErrorFunction,
} from '@remix-run/node'
import { isRouteErrorResponse, RemixServer } from '@remix-run/react'
import { renderToString } from 'react-dom/server'
import { NonceContext } from '~/ui/nonce'

// Every page shows the visitor's own cart, so no cache may keep one.
const PRIVATE = 'private, no-store'

export default function renderPage(
  request: Request,
  status: number,
  headers: Headers,
  remixContext: EntryContext,
  { visit: { nonce }, renderOnce }: AppLoadContext,
): Response {
  const { url } = request
  const page = (
    <NonceContext.Provider value={nonce}>
      <RemixServer context={remixContext} url={url} nonce={nonce} />
    </NonceContext.Provider>
  )
  // No loader defers its data, so there is nothing to stream.
  const html = renderOnce(
    { url, data: remixContext.serverHandoffString, nonce },
    () => `<!DOCTYPE html>${renderToString(page)}`,
  )
  headers.set('Content-Type', 'text/html; charset=utf-8')
  headers.set('Cache-Control', PRIVATE)
  return new Response(html, { status, headers })
}

export const handleDataRequest: HandleDataRequestFunction = (response) => {
  response.headers.set('Cache-Control', PRIVATE)
  return response
}

export const handleError: HandleErrorFunction = (error, { request, context }) => {
  if (!request.signal.aborted && !isRouteErrorResponse(error)) context.visit.report(error)
}
