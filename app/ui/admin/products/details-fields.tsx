import type { ReactNode } from 'react'
import type { getProductEditor } from '~/business/admin/products'
import type { UnpackData } from '~/compose'
import { Card } from '../../card'
import { Checkbox } from '../../form/checkbox'
import { SelectField } from '../../form/select-field'
import { TextArea } from '../../form/text-area'
import { TextField } from '../../form/text-field'
import { CategoryChecklist } from '../category-checklist'
import { CategorySelect } from '../category-select'
import { SafetyFields } from '../law/safety-fields'
import { RichTextField } from '../rich-text/rich-text-field'
import { AttributeFields } from './attribute-fields'
import { STATUS_OPTIONS } from './status-badge'

type Editor = UnpackData<typeof getProductEditor>
type DetailsFieldsProps = Pick<Editor, 'categories'> & {
  details?: Editor['details']
  /** Goes under the description. */
  children?: ReactNode
}

export function DetailsFields({ details, categories, children }: DetailsFieldsProps) {
  return (
    <div className="grid grid-cols-1 items-start gap-4 md:grid-cols-3">
      <div className="grid grid-cols-1 gap-4 md:col-span-2">
        <Card className="grid gap-4">
          <TextField name="name" label="Name" defaultValue={details?.name} />
          <RichTextField
            name="description"
            label="Description"
            hint="Plain text, with a blank line between paragraphs, or HTML."
            rows={details ? 9 : 5}
            defaultValue={details?.description}
          />
          <TextField
            name="slug"
            label="Web address"
            hint={`What follows /products/. ${details ? 'If you change it, the old one leads to the new.' : 'Leave it empty to make it from the name.'}`}
            defaultValue={details?.slug}
          />
        </Card>
        {children}
        <AttributeFields attributes={details?.attributes} />
        <SafetyFields details={details} />
        <Card title="Search engines" className="grid gap-4 *:first:mb-0">
          <TextField
            name="seoTitle"
            label="SEO title"
            hint="The page’s title in search results. Leave it empty to use the name."
            defaultValue={details?.seoTitle}
          />
          <TextArea
            name="seoDescription"
            label="SEO description"
            hint="About 160 characters are shown. Leave it empty to use the start of the description."
            rows={3}
            defaultValue={details?.seoDescription}
          />
        </Card>
      </div>
      <Card className="grid gap-4">
        <SelectField
          name="status"
          label="Status"
          hint="Shoppers cannot see or buy a draft."
          options={STATUS_OPTIONS}
          defaultValue={details?.status}
        />
        <CategorySelect
          label="Category"
          none="None"
          categories={categories}
          defaultValue={details?.categoryId}
          hint="The main one, which the product’s page names."
          findable
        />
        <CategoryChecklist categories={categories} defaultValue={details?.otherCategoryIds} />
        <TextField
          name="vendor"
          label="Vendor"
          hint="The brand or maker."
          defaultValue={details?.vendor}
        />
        <TextField
          name="tags"
          label="Tags"
          hint="Separated by commas. Search finds them."
          defaultValue={details?.tags}
        />
        <Checkbox
          name="featured"
          label="Featured"
          hint="Listed first."
          defaultChecked={details?.featured}
        />
      </Card>
    </div>
  )
}
