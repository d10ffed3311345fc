import * as z from 'zod'
import { pictureFields } from '~/business/admin/appearance/appearance-form'
import { choosePicture, type ChosenPicture } from '~/business/admin/appearance/pictures'
import type { Context, WriteContext } from '~/business/core/context'
import { blankOr, id } from '~/business/core/fields'
import { requireStaff } from '~/business/core/permissions'
import { LAW_FEATURES, LEGAL_PAGES } from '~/business/core/settings/european-law'
import { claimSettings, version } from '~/business/core/versions'
import {
  assign,
  fail,
  InputError,
  pipe,
  tap,
  transaction,
  withSchema,
} from '~/compose/with-context'

/** Blank follows the locale. */
const choice = blankOr(z.union([z.stringbool(), z.boolean()], 'Choose one from the list.'))

const lawForm = z.object({
  version,
  features: z.partialRecord(z.enum(LAW_FEATURES), choice).default({}),
  pageIds: z.partialRecord(z.enum(LEGAL_PAGES), blankOr(id())).default({}),
  guaranteePicture: pictureFields,
})

type Form = z.output<typeof lawForm>

/** Large and without loss, since the notice has small print and a QR code. */
async function chooseNotice({ guaranteePicture }: Form, context: Context) {
  const saved = context.shop.lawChoices.guaranteePicture
  const shape = { widths: [1280], format: 'png' as const }
  const chosen = await choosePicture(
    guaranteePicture,
    { name: 'guaranteePicture', saved, shape },
    context,
  )
  return chosen instanceof InputError ? fail(chosen) : chosen
}

async function checkPages({ pageIds }: Form, { db }: Context) {
  for (const [kind, id] of Object.entries(pageIds)) {
    if (!id || (await db.page.count({ where: { id } }))) continue
    return fail(new InputError('That page has been deleted. Choose another.', ['pageIds', kind]))
  }
}

async function storeChoices(form: Form & { notice: ChosenPicture }, { db }: WriteContext) {
  const { pageIds, notice } = form
  const features = Object.fromEntries(
    Object.entries(form.features).flatMap(([name, on]) => (on === null ? [] : [[name, on]])),
  )
  await db.image.createMany({ data: notice.upload?.copies ?? [] })
  await db.shop.updateMany({
    data: { lawChoices: { features, pageIds, guaranteePicture: notice.picture } },
  })
}

export const saveLawSettings = pipe(
  requireStaff,
  withSchema(lawForm)(
    pipe(
      assign({ notice: chooseNotice }),
      transaction(pipe(tap(claimSettings), tap(checkPages), storeChoices)),
    ),
  ),
)
