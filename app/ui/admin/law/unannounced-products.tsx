import type { getLawSettings } from '~/business/admin/law'
import type { UnpackData } from '~/compose'
import { Notice } from '../../notice'
import { PathLink } from '../../path-link'

type Unannounced = UnpackData<typeof getLawSettings>['unannounced']

export function UnannouncedProducts({ count, products }: Unannounced) {
  if (count === 0) return null
  return (
    <Notice title={`Marked down, but shown without a reduction: ${count.toLocaleString('en')}`}>
      <p>
        The shop has no record of a higher price throughout the 30 days before, so shoppers see only
        what they pay. Remove the compare-at price or the sale to take one off this list.{' '}
        {count > products.length && 'These are the newest:'}
      </p>
      <ul className="list-disc pl-5">
        {products.map(({ id, name }) => (
          <li key={id}>
            <PathLink to={`/admin/products/${id}/variants`} className="underline">
              {name}
            </PathLink>
          </li>
        ))}
      </ul>
    </Notice>
  )
}
