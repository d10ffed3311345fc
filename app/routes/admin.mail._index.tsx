import type { ActionFunctionArgs, LoaderFunctionArgs } from '@remix-run/node'
import { useActionData, useLoaderData } from '@remix-run/react'
import { changeOutbox, getOutbox } from '~/business/admin/mail'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { MailIsOff, MailStatus, STATUS_LABELS } from '~/ui/admin/mail/mail-status'
import { RetryAll } from '~/ui/admin/mail/retry-all'
import { StatusFilter } from '~/ui/admin/status-filter'
import { Button } from '~/ui/button'
import { Card } from '~/ui/card'
import { DateTime } from '~/ui/date-time'
import { EmptyState } from '~/ui/empty-state'
import { IntentForm } from '~/ui/form/intent-form'
import { TextField } from '~/ui/form/text-field'
import { Notice } from '~/ui/notice'
import { Pagination } from '~/ui/pagination'
import { PathLink } from '~/ui/path-link'
import { actionResponse, contextFrom, formFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const meta = () => adminMeta('Mail')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getOutbox(inputFrom(args), await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await changeOutbox(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: (done) => (done.intent === 'sendTestMail' ? `/admin/mail/${done.id}` : null),
  })

export default function Outbox() {
  const { configured, status, mails, page, pageCount, retriable, stuck } =
    useLoaderData<typeof loader>()
  const reply = useActionData<typeof action>()
  const retried = reply?.success && reply.data.intent === 'retryAllMail' ? reply.data.count : 0
  return (
    <AdminPage title="Mail" description="What the shop has written in the last 30 days.">
      {!configured && <MailIsOff />}
      {retried > 0 && (
        <Notice tone="success">
          Trying {retried === 1 ? '1 mail' : `${retried} mails`} again. Reload in a moment to see
          how it went.
        </Notice>
      )}
      {retriable > 0 && <RetryAll count={retriable} reason={stuck?.lastError} />}
      <StatusFilter path="/admin/mail" labels={STATUS_LABELS} chosen={status} />
      {mails.length === 0 ? (
        <EmptyState title="No mail here">
          Orders and accounts write mail as they need it.
        </EmptyState>
      ) : (
        <ul
          aria-label="Outbox"
          className="divide-y divide-line rounded-card border border-line bg-surface"
        >
          {mails.map((mail) => (
            <li key={mail.id} className="flex items-center justify-between gap-4 px-5 py-3">
              <div className="min-w-0 wrap-anywhere">
                <PathLink to={`/admin/mail/${mail.id}`} className="link">
                  {mail.subject}
                </PathLink>
                <p className="text-sm text-muted">
                  To {mail.to} · <DateTime value={mail.createdAt} format="dateTime" />
                </p>
              </div>
              <MailStatus {...mail} />
            </li>
          ))}
        </ul>
      )}
      <Pagination page={page} pageCount={pageCount} />
      {configured && (
        <Card title="Send a test">
          <IntentForm intent="sendTestMail" className="grid max-w-sm gap-4">
            <TextField name="to" type="email" label="Send to" autoComplete="email" />
            <Button variant="secondary" className="justify-self-start">
              Send test mail
            </Button>
          </IntentForm>
        </Card>
      )}
    </AdminPage>
  )
}
