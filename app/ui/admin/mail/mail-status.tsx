import { Badge } from '../../badge'
import { Notice } from '../../notice'

type Status = 'queued' | 'sent' | 'failed'

export const STATUS_LABELS: Record<Status, string> = {
  queued: 'Waiting',
  failed: 'Failed',
  sent: 'Sent',
}

export function MailStatus({ status, lastError }: { status: Status; lastError: string | null }) {
  if (status === 'queued' && lastError) return <Badge tone="warning">Will try again</Badge>
  const tone = ({ queued: 'neutral', sent: 'success', failed: 'danger' } as const)[status]
  return <Badge tone={tone}>{STATUS_LABELS[status]}</Badge>
}

export function MailIsOff() {
  return (
    <Notice tone="warning" title="Mail is not being sent">
      <p>
        Set <code>SMTP_URL</code> and <code>MAIL_FROM</code>, then restart the shop. Until then,
        mail stays here, where you can read it.
      </p>
    </Notice>
  )
}
