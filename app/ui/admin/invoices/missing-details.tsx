import { Notice } from '../../notice'
import { PathLink } from '../../path-link'

export function MissingDetails() {
  return (
    <Notice tone="warning" className="w-full">
      <p>
        Your invoices have no address or tax number of yours, and cannot be changed once issued.{' '}
        <PathLink to="/admin/settings" className="underline">
          Add your business details
        </PathLink>
        .
      </p>
    </Notice>
  )
}
