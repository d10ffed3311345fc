import { isRouteErrorResponse, useRouteError } from '@remix-run/react'
import { ButtonLink } from '../button'
import { isRefusal } from '../form/refusal'
import { PageHeader } from '../page-header'

const TITLES: Record<number, string> = {
  403: 'No access',
  404: 'Not found',
  409: 'Not possible right now',
  413: 'That is too large',
  503: 'The shop will be right back',
}

export function AdminError() {
  const error = useRouteError()
  const response = isRouteErrorResponse(error) ? error : undefined
  const reply: unknown = response?.data
  const status = response?.status ?? 500
  const message = isRefusal(reply)
    ? reply.errors.map(({ message }) => message).join(' ')
    : 'Reload the page to try again.'
  return (
    <>
      <PageHeader title={TITLES[status] ?? 'Something went wrong'} description={message} />
      <ButtonLink to={status === 403 ? '/' : '/admin'} variant="secondary">
        {status === 403 ? 'Go to the shop' : 'Go to the dashboard'}
      </ButtonLink>
    </>
  )
}
