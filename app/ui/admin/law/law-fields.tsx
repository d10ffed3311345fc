import type { getLawSettings } from '~/business/admin/law'
import type { LawFeature, LegalPage } from '~/business/core/settings/european-law'
import type { UnpackData } from '~/compose'
import { Card } from '../../card'
import { SelectField } from '../../form/select-field'
import { PathLink } from '../../path-link'
import { PictureField } from '../appearance/picture-field'

type LawSettings = UnpackData<typeof getLawSettings>

const FEATURES: Record<LawFeature, { label: string; hint: string }> = {
  orderButton: {
    label: 'Order button that obliges to pay',
    hint: 'It reads “Order with obligation to pay”, in the shop’s language.',
  },
  legalTexts: {
    label: 'Terms and withdrawal notice',
    hint: 'Linked above that button, and written out in the confirmation.',
  },
  withdrawals: {
    label: 'Withdrawal function',
    hint: 'A button on every page, with which buyers withdraw from an order.',
  },
  priorPrices: {
    label: 'Lowest price of 30 days',
    hint: 'A reduction is shown only from the lowest price of the 30 days before it.',
  },
  measurePrices: {
    label: 'Unit prices',
    hint: 'Per kilogram, litre or metre, for variants whose contents you enter.',
  },
  productSafety: {
    label: 'Manufacturer and safety details',
    hint: 'Entered with each product, and shown on its page.',
  },
  guaranteeNotice: {
    label: 'Legal-guarantee notice',
    hint: 'On product pages, in the checkout and in the confirmation.',
  },
}

export function LawFields({ settings, pages }: Pick<LawSettings, 'settings' | 'pages'>) {
  const choices = [
    { value: '', label: `As usual in the shop’s region: ${settings.isEuropean ? 'on' : 'off'}` },
    { value: 'true', label: 'On' },
    { value: 'false', label: 'Off' },
  ]
  const selectPage = (kind: LegalPage, label: string) => (
    <SelectField
      name={`pageIds[${kind}]`}
      label={label}
      options={pages.map(({ id, title }) => ({ value: id, label: title }))}
      defaultValue={settings.pageIds[kind] ?? ''}
    >
      <option value="">None</option>
    </SelectField>
  )
  return (
    <>
      <Card title="Your texts">
        <div className="grid gap-4">
          <p className="text-sm text-muted">
            Write them under{' '}
            <PathLink to="/admin/pages" className="link">
              Pages
            </PathLink>
            , then choose them here.
          </p>
          {selectPage('terms', 'Page with your terms')}
          {selectPage('withdrawal', 'Page with your withdrawal notice')}
          {selectPage('guarantee', 'Page on the legal guarantee')}
          <PictureField
            name="guaranteePicture"
            label="Picture of the guarantee notice"
            hint="The European Commission publishes it in each language. Upload it unchanged, in colour."
            saved={settings.guaranteePicture}
          />
        </div>
      </Card>
      <Card title="Features">
        <div className="grid gap-4">
          {settings.features.map(({ name, choice }) => (
            <SelectField
              key={name}
              name={`features[${name}]`}
              {...FEATURES[name]}
              options={choices}
              defaultValue={String(choice ?? '')}
            />
          ))}
        </div>
      </Card>
    </>
  )
}
