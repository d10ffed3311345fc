import { Button } from '../../button'
import { Card } from '../../card'
import { Checkbox } from '../../form/checkbox'
import { SelectField } from '../../form/select-field'
import { TextField } from '../../form/text-field'
import { Notice } from '../../notice'
import { EditForm } from '../edit-form'
import type { AppearanceData } from './appearance-data'
import { ColourField } from './colour-field'
import { FeaturedCategories } from './featured-categories'
import { LinkRows, LinkSuggestions, SUGGESTS_LINKS } from './link-rows'
import { PictureField } from './picture-field'
import { ShopPreview } from './shop-preview'
import { useLivePreview } from './use-live-preview'

const TYPE_PAIRINGS: Record<AppearanceData['appearance']['typePairing'], string> = {
  standard: 'Standard: the device’s own',
  modern: 'Modern: Inter',
  elegant: 'Elegant: Playfair Display and Source Sans',
  warm: 'Warm: Lora and Inter',
  friendly: 'Friendly: Nunito',
  bold: 'Bold: Oswald and Source Sans',
}

export function AppearanceEditor(data: AppearanceData) {
  const { appearance, choices, brokenLinks } = data
  const { draft, problems, formProps } = useLivePreview()
  const toPictureProps = (name: 'logo' | 'favicon' | 'homePicture') => ({
    name,
    saved: appearance[name],
    previewed: draft?.appearance[name],
  })

  return (
    <div className="grid grid-cols-1 items-start gap-6 xl:grid-cols-2">
      <EditForm
        intent="changeAppearance"
        version={data.version}
        encType="multipart/form-data"
        className="grid grid-cols-1 gap-6"
        {...formProps}
      >
        {brokenLinks.length > 0 && (
          <Notice tone="warning" title="These links no longer match a page of your shop">
            {brokenLinks.map(({ label, url }, index) => (
              <p key={index}>
                {label}: {url}
              </p>
            ))}
          </Notice>
        )}
        <Card title="Brand">
          <div className="grid grid-cols-1 gap-5">
            <PictureField
              {...toPictureProps('logo')}
              label="Logo"
              hint="PNG, JPEG, WebP, AVIF or GIF. It stands on white, also in mail and on the invoice page."
            />
            <Checkbox
              name="showName"
              label="Show the shop’s name beside the logo"
              defaultChecked={appearance.showName}
            />
            <PictureField
              {...toPictureProps('favicon')}
              label="Favicon"
              hint="The small square in the browser’s tab. Without one, it is your shop’s initial."
            />
            <ColourField defaultValue={appearance.colour} />
            <SelectField
              name="typePairing"
              label="Type"
              defaultValue={appearance.typePairing}
              options={Object.entries(TYPE_PAIRINGS).map(([value, label]) => ({ value, label }))}
            />
          </div>
        </Card>
        <Card title="Announcement">
          <div className="grid gap-4">
            <TextField
              name="announcement"
              label="Announcement text"
              hint="One line at the top of every page. Leave it empty for none."
              defaultValue={appearance.announcement}
            />
            <TextField
              name="announcementUrl"
              label="Announcement link"
              hint="Optional."
              defaultValue={appearance.announcementUrl}
              {...SUGGESTS_LINKS}
            />
          </div>
        </Card>
        <Card title="Home page">
          <div className="grid grid-cols-1 gap-5">
            <TextField
              name="headline"
              label="Headline"
              hint="Without one, the shop’s description or name stands there."
              defaultValue={appearance.headline}
            />
            <PictureField
              {...toPictureProps('homePicture')}
              label="Home page picture"
              hint="Cropped to 4:3. Without one, featured products stand there."
            />
            <FeaturedCategories {...data} />
          </div>
        </Card>
        <Card title="Menu">
          <LinkRows name="menuLinks" noun="Menu link" links={appearance.menuLinks}>
            With no links here, the menu shows your main categories. Either way, its “Categories”
            button reaches all the others.
          </LinkRows>
        </Card>
        <Card title="Footer">
          <LinkRows name="footerLinks" noun="Footer link" links={appearance.footerLinks}>
            Such as your profile on another site, or tel: and your phone number.
          </LinkRows>
          <Checkbox
            name="showPagesInFooter"
            label="Also link to each of the shop’s pages"
            className="mt-4"
            defaultChecked={appearance.showPagesInFooter}
          />
        </Card>
        <LinkSuggestions {...choices} />
        <div className="sticky bottom-0 flex items-center gap-4 border-t border-line bg-paper py-3">
          <Button>Save</Button>
          <Button
            name="preview"
            value="on"
            formAction="/admin/appearance#preview"
            variant="secondary"
            className="not-noscript:hidden"
          >
            Preview
          </Button>
          <a href="#preview" className="link xl:hidden noscript:hidden">
            See the preview
          </a>
        </div>
      </EditForm>
      <ShopPreview {...(draft ?? data).preview} problems={problems} />
    </div>
  )
}
