import { redirect, type LoaderFunctionArgs } from '@remix-run/node'
import { returnFromPayment } from '~/business/payments'
import { contextFrom, dataOrThrow, inputFrom } from '~/web'

export async function loader(args: LoaderFunctionArgs) {
  const { token } = dataOrThrow(
    await returnFromPayment(inputFrom(args), await contextFrom(args)),
    args,
  )
  return redirect(`/orders/${token}`, { status: 303, headers: { 'Cache-Control': 'no-store' } })
}
