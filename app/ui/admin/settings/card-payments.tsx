import { Badge } from '../../badge'
import { Button } from '../../button'
import { Card } from '../../card'
import { IntentForm } from '../../form/intent-form'

const MODES = {
  live: {
    badge: <Badge tone="success">Live</Badge>,
    text: 'Customers can pay by card on Stripe’s payment page.',
  },
  test: {
    badge: <Badge tone="warning">Test mode</Badge>,
    text: 'The shop has Stripe’s test keys, so only test cards work and no money moves. To go live, set the live STRIPE_SECRET_KEY and STRIPE_WEBHOOK_SECRET on the server and restart the shop.',
  },
  off: {
    badge: <Badge>Not set up</Badge>,
    text: 'To take cards through Stripe, set STRIPE_SECRET_KEY and STRIPE_WEBHOOK_SECRET on the server and restart the shop. Stripe sends its events to /webhooks/stripe.',
  },
}

export function CardPayments({ mode }: { mode: 'live' | 'test' | null }) {
  const { badge, text } = MODES[mode ?? 'off']
  return (
    <Card title="Card payments" actions={badge}>
      <p className="text-sm text-muted">{text}</p>
      {mode && (
        <IntentForm intent="checkConnection" className="mt-4 grid gap-4">
          <Button variant="secondary" className="justify-self-start">
            Check the connection
          </Button>
        </IntentForm>
      )}
    </Card>
  )
}
