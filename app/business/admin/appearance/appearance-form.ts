import * as z from 'zod'
import { TYPE_PAIRINGS } from '~/business/core/appearance/appearance'
import { colourField } from '~/business/core/appearance/colour-field'
import { blankOr, checkbox, id, optionalText, wholeNumber } from '~/business/core/fields'
import { version } from '~/business/core/versions'

export const APPEARANCE_LIMITS = { links: 20, featuredCategories: 12 }

const pixels = blankOr(wholeNumber(1, 100_000))

/** The picture that the form showed, and what to do with it. An empty file field has no name. */
export const pictureFields = z
  .object({
    src: optionalText(200),
    width: pixels,
    height: pixels,
    remove: checkbox,
    file: z
      .unknown()
      .transform((sent) => (sent instanceof File && sent.name ? sent : null))
      .default(null),
  })
  .prefault({ src: '', width: null, height: null })

const url = optionalText(2000)

const linkRow = z.object({
  label: optionalText(60),
  url,
  position: blankOr(wholeNumber(0, 1000)),
  remove: checkbox,
})

export type LinkRow = z.output<typeof linkRow>

export const isKept = (row: LinkRow): boolean => !row.remove && row.label + row.url !== ''

const linkRows = z
  .array(linkRow)
  .refine(
    (rows) => rows.filter(isKept).length <= APPEARANCE_LIMITS.links,
    `A list has at most ${APPEARANCE_LIMITS.links} links.`,
  )
  .default([])

export const appearanceForm = z.object({
  version,
  /** Shows how the shop would look, and changes nothing. */
  preview: checkbox,
  logo: pictureFields,
  showName: checkbox,
  favicon: pictureFields,
  colour: blankOr(colourField),
  typePairing: z.enum(TYPE_PAIRINGS, 'Choose one from the list.').default('standard'),
  announcement: optionalText(160),
  announcementUrl: url,
  headline: optionalText(100),
  homePicture: pictureFields,
  featuredCategoryIds: z
    .array(id())
    .max(
      APPEARANCE_LIMITS.featuredCategories,
      `Choose at most ${APPEARANCE_LIMITS.featuredCategories} categories.`,
    )
    .default([]),
  menuLinks: linkRows,
  footerLinks: linkRows,
  showPagesInFooter: checkbox,
})

export type AppearanceForm = z.output<typeof appearanceForm>
