import { redirect, type ActionFunctionArgs } from '@remix-run/node'
import { signOut } from '~/business/accounts'
import { actionResponse, contextFrom, dropSession, formFrom } from '~/web'

/** Following a link signs no one out. */
export const loader = () => redirect('/account')

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await signOut(await formFrom(args), await contextFrom(args)), args, {
    cookies: dropSession,
    redirectTo: '/',
  })
