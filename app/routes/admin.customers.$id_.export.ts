import type { LoaderFunctionArgs } from '@remix-run/node'
import { downloadCustomer } from '~/business/admin/customers'
import { contextFrom, fileResponse, inputFrom } from '~/web'

export const loader = async (args: LoaderFunctionArgs) =>
  fileResponse(await downloadCustomer(inputFrom(args), await contextFrom(args)), args)
