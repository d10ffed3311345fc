import type { presentTotpKey } from '~/business/accounts/second-factor/totp'
import { Button } from '../../button'
import { IntentForm } from '../../form/intent-form'
import { TextField } from '../../form/text-field'

type Draft = Awaited<ReturnType<typeof presentTotpKey>>

function QrCode({ squares }: Pick<Draft, 'squares'>) {
  const path = squares.flatMap((row, y) =>
    row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')),
  )
  return (
    <svg
      role="img"
      aria-label="QR code of the key"
      viewBox={`0 0 ${squares.length} ${squares.length}`}
      shapeRendering="crispEdges"
      className="mx-auto w-full max-w-64 bg-white"
    >
      <path d={path.join('')} fill="black" />
    </svg>
  )
}

export function ScanStep({ draft }: { draft: Draft }) {
  return (
    <>
      <h2 className="heading text-xl">1. Scan this with your app</h2>
      <QrCode squares={draft.squares} />
      <p className="text-sm text-muted">
        On the phone itself,{' '}
        <a href={draft.url} className="link">
          open it in your app
        </a>
        . Or type this key:
      </p>
      <p className="rounded-control bg-sunken p-3 text-center font-mono text-balance select-all">
        {draft.key}
      </p>
      <IntentForm intent="confirm">
        <h2 className="heading mt-2 text-xl">2. Enter the code that it shows</h2>
        <TextField
          name="code"
          label="Code"
          inputMode="numeric"
          autoComplete="one-time-code"
          required
        />
        <Button>Turn it on</Button>
      </IntentForm>
      <IntentForm intent="cancel">
        <Button variant="quiet">Cancel</Button>
      </IntentForm>
    </>
  )
}
