import { ButtonLink } from '../../button'
import { Notice } from '../../notice'

export function RecoveryCodes({ codes, isNewFactor }: { codes: string[]; isNewFactor: boolean }) {
  return (
    <>
      <Notice tone="success">
        {isNewFactor
          ? 'Your second factor is on, and your other devices are signed out.'
          : 'You have new recovery codes. The earlier ones no longer work.'}
      </Notice>
      <h2 className="heading text-xl">Keep these recovery codes</h2>
      <p className="text-muted">
        Each signs you in once without your phone. Print them or put them in a password manager now:
        they will not be shown again.
      </p>
      <ul
        aria-label="Recovery codes"
        className="rounded-control bg-sunken p-4 text-center font-mono leading-7 select-all"
      >
        {codes.map((code) => (
          <li key={code}>{code}</li>
        ))}
      </ul>
      <ButtonLink to="/admin">I have kept them</ButtonLink>
    </>
  )
}
