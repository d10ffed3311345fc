import { Form } from '@remix-run/react'
import type { listCategories } from '~/business/admin/categories'
import { formatCount } from '~/business/core/text/count'
import type { UnpackData } from '~/compose'
import { Button } from '../button'
import { TextField } from '../form/text-field'
import { PathLink } from '../path-link'
import { Table } from '../table'

type List = UnpackData<typeof listCategories>

export function CategorySearch({ q }: Pick<List, 'q'>) {
  return (
    <Form key={q} role="search" className="mb-4 flex items-end gap-3">
      <TextField name="q" type="search" label="Search" className="grow" defaultValue={q} />
      <Button variant="secondary">Find</Button>
    </Form>
  )
}

/** Each row names those above it, since its parent may be on another page. */
export function CategoryTable({ categories }: Pick<List, 'categories'>) {
  return (
    <Table label="Categories">
      <thead>
        <tr>
          <th>Category</th>
          <th className="text-right">Products</th>
        </tr>
      </thead>
      <tbody>
        {categories.map(({ id, name, above, productCount }) => (
          <tr key={id}>
            <td className={above.length > 0 ? 'pl-8' : undefined}>
              <span className="text-muted">{above.map((parent) => `${parent} > `)}</span>
              <PathLink to={`/admin/categories/${id}`} className="link font-semibold">
                {name}
              </PathLink>
            </td>
            <td className="text-right whitespace-nowrap">
              <PathLink to={`/admin/products?categoryId=${id}`} className="hover:underline">
                {formatCount(productCount, 'product')}
              </PathLink>
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  )
}
