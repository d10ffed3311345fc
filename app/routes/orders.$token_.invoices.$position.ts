import type { LoaderFunctionArgs } from '@remix-run/node'
import { downloadInvoice } from '~/business/orders'
import { contextFrom, fileResponse, inputFrom } from '~/web'

export const loader = async (args: LoaderFunctionArgs) =>
  fileResponse(await downloadInvoice(inputFrom(args), await contextFrom(args)), args)
