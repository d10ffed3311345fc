import type { LoaderFunctionArgs } from '@remix-run/node'
import { exportReport } from '~/business/admin/reports'
import { contextFrom, csvResponse, inputFrom } from '~/web'

export const loader = async (args: LoaderFunctionArgs) =>
  csvResponse(await exportReport(inputFrom(args), await contextFrom(args)), args)
