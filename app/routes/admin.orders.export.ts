import type { LoaderFunctionArgs } from '@remix-run/node'
import { exportOrders } from '~/business/order-desk'
import { contextFrom, csvResponse, inputFrom } from '~/web'

export const loader = async (args: LoaderFunctionArgs) =>
  csvResponse(await exportOrders(inputFrom(args), await contextFrom(args)), args)
