import type { Product } from '~/business/core/database'
import { Card } from '../../card'
import { TextArea } from '../../form/text-area'
import { useLaw } from '../../law/use-law'

type Safety = Pick<Product, 'manufacturer' | 'responsiblePerson' | 'safetyInformation'>

export function SafetyFields({ details }: { details?: Safety }) {
  if (!useLaw('productSafety')) return null
  return (
    <Card title="Product safety" className="grid gap-4 *:first:mb-0">
      <TextArea
        name="manufacturer"
        label="Manufacturer"
        hint="Who they are, and how to reach them by post and by email."
        rows={3}
        defaultValue={details?.manufacturer}
      />
      <TextArea
        name="responsiblePerson"
        label="Responsible person in the EU"
        hint="The same, if the manufacturer is outside the EU."
        rows={3}
        defaultValue={details?.responsiblePerson}
      />
      <TextArea
        name="safetyInformation"
        label="Warnings and safety information"
        hint="As on the product or its packaging, in your buyers’ language."
        rows={3}
        defaultValue={details?.safetyInformation}
      />
    </Card>
  )
}
