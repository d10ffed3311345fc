import type { LoaderFunctionArgs, MetaFunction } from '@remix-run/node'
import {
  Links,
  Meta,
  Outlet,
  Scripts,
  ScrollRestoration,
  useLoaderData,
  useMatches,
  useRouteError,
  useRouteLoaderData,
} from '@remix-run/react'
import { useContext, type ReactNode } from 'react'
import { getLayout } from '~/business/storefront'
import { ErrorPage, explainError } from '~/ui/layout/error-page'
import { NavigationProgress } from '~/ui/layout/navigation-progress'
import { usePageLanguage } from '~/ui/layout/page-language'
import { ShopFrame } from '~/ui/layout/shop-frame'
import { toFaviconUrl } from '~/ui/layout/to-favicon-url'
import { NonceContext } from '~/ui/nonce'
import { ShopProvider } from '~/ui/shop-context'
import '~/ui/styles.css'
import { findTranslator, TranslatorContext } from '~/ui/translate'
import { contextFrom, loaderResponseOrThrow } from '~/web'

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getLayout({}, await contextFrom(args)), args)

export const meta: MetaFunction<typeof loader> = ({ data, error }) =>
  data
    ? [
        {
          title: error
            ? findTranslator(data.shop.locale).write(explainError(error).title)
            : data.shop.name,
        },
      ]
    : []

export function Layout({ children }: { children: ReactNode }) {
  const nonce = useContext(NonceContext)
  const layout = useRouteLoaderData<typeof loader>('root')
  const error = useRouteError()
  const { t, language, catalogueUrl } = usePageLanguage(layout?.shop)
  return (
    <html lang={t.language}>
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <link rel="icon" href={layout ? toFaviconUrl(layout) : 'data:,'} />
        {layout ? <Meta /> : <title>{t.write(explainError(error).title)}</title>}
        <Links />
        {catalogueUrl && <link rel="modulepreload" href={catalogueUrl} data-language={language} />}
      </head>
      <body>
        <TranslatorContext.Provider value={t}>
          <NavigationProgress />
          {children}
        </TranslatorContext.Provider>
        <ScrollRestoration nonce={nonce} />
        <Scripts nonce={nonce} />
      </body>
    </html>
  )
}

/** A route that exports `handle = { layout }` brings its own header and `<main>`. */
const namesLayout = (handle: unknown): boolean => handle instanceof Object && 'layout' in handle

export default function Root() {
  const layout = useLoaderData<typeof loader>()
  const hasOwnFrame = useMatches().some(({ handle }) => namesLayout(handle))
  return (
    <ShopProvider value={layout.shop}>
      {hasOwnFrame ? (
        <Outlet />
      ) : (
        <ShopFrame {...layout}>
          <Outlet />
        </ShopFrame>
      )}
    </ShopProvider>
  )
}

export function ErrorBoundary() {
  // Missing when this route's own loader is what failed.
  const layout = useRouteLoaderData<typeof loader>('root')
  return layout ? (
    <ShopProvider value={layout.shop}>
      <ShopFrame {...layout}>
        <ErrorPage />
      </ShopFrame>
    </ShopProvider>
  ) : (
    <main className="page">
      <ErrorPage />
    </main>
  )
}
