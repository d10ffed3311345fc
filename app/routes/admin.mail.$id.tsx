import type { ActionFunctionArgs, LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { getMail, retryMail } from '~/business/admin/mail'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { DocumentLink } from '~/ui/admin/invoices/document-link'
import { MailBody } from '~/ui/admin/mail/mail-body'
import { MailIsOff, MailStatus } from '~/ui/admin/mail/mail-status'
import { Button, ButtonLink } from '~/ui/button'
import { Card } from '~/ui/card'
import { DateTime } from '~/ui/date-time'
import { IntentForm } from '~/ui/form/intent-form'
import { Notice } from '~/ui/notice'
import { actionResponse, contextFrom, formFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const meta = () => adminMeta('Mail')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getMail(inputFrom(args), await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await retryMail(await formFrom(args), await contextFrom(args)), args)

export default function Mail() {
  const mail = useLoaderData<typeof loader>()
  const isOnItsWay = mail.configured && mail.status === 'queued' && !mail.lastError
  return (
    <AdminPage
      title={mail.subject}
      back={{ to: '/admin/mail', label: 'Mail' }}
      description={
        <p className="wrap-anywhere">
          To {mail.to} · <DateTime value={mail.sentAt ?? mail.createdAt} format="dateTime" />{' '}
          <MailStatus {...mail} />
        </p>
      }
      actions={
        mail.orderNumber && (
          <ButtonLink to={`/admin/orders/${mail.orderNumber}`} variant="secondary">
            Order {mail.orderNumber}
          </ButtonLink>
        )
      }
    >
      {!mail.configured && mail.status !== 'sent' && <MailIsOff />}
      {isOnItsWay && <Notice>It is on its way. Reload in a moment to see how it went.</Notice>}
      {mail.lastError && (
        <Notice tone={mail.status === 'failed' ? 'danger' : 'warning'} title="It has not been sent">
          <p className="wrap-anywhere">{mail.lastError}</p>
          {mail.status === 'queued' && (
            <p>
              Next attempt: <DateTime value={mail.nextAttemptAt} format="dateTime" />
            </p>
          )}
        </Notice>
      )}
      {mail.canRetry && (
        <IntentForm intent="retryMail">
          <Button className="justify-self-start">Try again now</Button>
        </IntentForm>
      )}
      <Card>
        {mail.hidden && (
          <p>It holds a link that opens an account, so only the owner can read it.</p>
        )}
        {mail.wiped && <p>It held a link that opens an account, so its text was not kept.</p>}
        <MailBody blocks={mail.body} />
        {mail.attachment && (
          <p className="mt-4 border-t border-line pt-4">
            Attached: <DocumentLink {...mail.attachment} />
          </p>
        )}
      </Card>
    </AdminPage>
  )
}
