import type {
  AppLoadContext,
  EntryContext,
  HandleDataRequestFunction,
  HandleErrorFunction,
} from '@remix-run/node'
import { isRouteErrorResponse, RemixServer } from '@remix-run/react'
import { renderToString } from 'react-dom/server'
import { findTranslator } from '~/business/core/language/languages'
import { NonceContext } from '~/ui/nonce'
import { provideLanguages, TranslatorContext } from '~/ui/translate'
import { answerCrash, answerCrashInText } from '~/web/crash'
import { redirectOldLink } from '~/web/old-links'

provideLanguages(findTranslator)

// Every page shows the visitor's own cart, so no cache may keep one.
const PRIVATE = 'private, no-store'

/** Requests whose error page is being rendered, since their own page crashed. */
const crashed = new WeakSet<Request>()

/**
 * Remix hides an unexpected error, and so leaves the visitor nothing to quote. A response that is
 * thrown from here makes it call again, to render the error page with that response's message.
 */
export default async function renderPage(
  request: Request,
  status: number,
  headers: Headers,
  remixContext: EntryContext,
  context: AppLoadContext,
): Promise<Response> {
  const moved = status === 404 && (await redirectOldLink(request, context.visit))
  if (moved) return moved
  const errors: unknown[] = Object.values(remixContext.staticHandlerContext.errors ?? {})
  try {
    if (errors.every(isRouteErrorResponse)) {
      const html = renderHtml(request, remixContext, context)
      headers.set('Content-Type', 'text/html; charset=utf-8')
      headers.set('Cache-Control', PRIVATE)
      return new Response(html, { status, headers })
    }
  } catch (error) {
    context.visit.report(error)
  }
  if (crashed.has(request)) return answerCrashInText(context.visit)
  crashed.add(request)
  throw answerCrash(context.visit)
}

function renderHtml(
  { url }: Request,
  remixContext: EntryContext,
  { visit: { nonce, getTranslator } }: AppLoadContext,
): Buffer<ArrayBuffer> {
  const page = (
    <NonceContext.Provider value={nonce}>
      <TranslatorContext.Provider value={getTranslator()}>
        <RemixServer context={remixContext} url={url} nonce={nonce} />
      </TranslatorContext.Provider>
    </NonceContext.Provider>
  )
  // No loader defers its data, so there is nothing to stream.
  return Buffer.from(`<!DOCTYPE html>${renderToString(page)}`)
}

const isCrash = ({ status, headers }: Response): boolean =>
  status === 500 && headers.has('X-Remix-Error')

export const handleDataRequest: HandleDataRequestFunction = async (
  answer,
  { request, context },
) => {
  const moved = answer.status === 404 && (await redirectOldLink(request, context.visit))
  if (moved) return moved
  const response = isCrash(answer) ? answerCrash(context.visit) : answer
  response.headers.set('Cache-Control', PRIVATE)
  return response
}

export const handleError: HandleErrorFunction = (error, { request, context }) => {
  const isAnswer = isRouteErrorResponse(error) || error instanceof Response
  if (!request.signal.aborted && !isAnswer) context.visit.report(error)
}
