import type { LoaderFunctionArgs } from '@remix-run/node'
import { Links, Meta, Outlet, Scripts, useLoaderData } from '@remix-run/react'
import { useContext } from 'react'
import { getLayout } from '~/business/site'
import { NonceContext } from '~/ui/nonce'
import { ShopProvider } from '~/ui/shop-context'
import '~/ui/styles.css'
import { contextFrom, loaderResponseOrThrow } from '~/web'

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getLayout({}, await contextFrom(args)), args)

export default function Root() {
  const { shop } = useLoaderData<typeof loader>()
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <Meta />
        <Links />
      </head>
      <body>
        <ShopProvider value={shop}>
          <Outlet />
        </ShopProvider>
        <Scripts nonce={useContext(NonceContext)} />
      </body>
    </html>
  )
}
