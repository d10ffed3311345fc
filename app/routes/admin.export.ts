import type { LoaderFunctionArgs } from '@remix-run/node'
import { exportCatalog } from '~/business/transfer'
import { contextFrom, csvResponse } from '~/web'

export const loader = async (args: LoaderFunctionArgs) =>
  csvResponse(await exportCatalog({ byteOrderMark: true }, await contextFrom(args)), args)
