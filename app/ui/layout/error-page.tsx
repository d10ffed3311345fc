import { isRouteErrorResponse, useLocation, useRouteError } from '@remix-run/react'
import { styleButton } from '../button'
import { isRefusal } from '../form/refusal'
import { joinWordings, say, useTranslator, type Phrase } from '../translate'

const TITLES: Record<number, Phrase> = {
  403: say('You cannot open this page'),
  404: say('Page not found'),
  429: say('Too many attempts'),
  503: say('The shop will be right back'),
}

/** The server's messages name the cause, or the request's id where the fault is the shop's. */
export function explainError(error: unknown) {
  if (!isRouteErrorResponse(error)) {
    const messages = [say('This page could not be loaded. Check your connection and try again.')]
    return { status: null, title: say('Something went wrong'), messages }
  }
  const { status } = error
  const fallback =
    status === 404
      ? say('There is nothing at this address.')
      : say('We could not handle that request.')
  return {
    status,
    title:
      TITLES[status] ?? (status < 500 ? say('That did not work') : say('Something went wrong')),
    messages: isRefusal(error.data) ? error.data.errors.map(({ message }) => message) : [fallback],
  }
}

// Its links load a whole page, which also recovers from a script that is broken or out of date.
export function ErrorPage() {
  const t = useTranslator()
  const { status, title, messages } = explainError(useRouteError())
  const { pathname, search } = useLocation()
  const mayPass = status === null || status === 429 || status >= 500
  return (
    <div className="mx-auto max-w-xl py-16 text-center sm:py-24">
      {status && <p className="eyebrow text-accent">{t('Error {status}', { status })}</p>}
      <h1 className="heading mt-3 text-4xl sm:text-5xl">{t.write(title)}</h1>
      <p className="mt-4 text-lg text-muted">{t.write(joinWordings(messages))}</p>
      <div className="mt-8 flex flex-wrap justify-center gap-3">
        {/* Two slashes in front would name another site. */}
        <a
          href={mayPass ? pathname.replace(/^[/\\]+/, '/') + search : '/products'}
          className={styleButton()}
        >
          {mayPass ? t('Try again') : t('Browse all products')}
        </a>
        <a href="/" className={styleButton({ variant: 'secondary' })}>
          {t('Go to the home page')}
        </a>
      </div>
    </div>
  )
}
