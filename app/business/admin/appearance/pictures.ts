import { resizeFile, type Upload } from '~/business/catalog/images/uploads'
import type { Picture } from '~/business/core/appearance/appearance'
import type { Context, WriteContext } from '~/business/core/context'
import type { ImageShape } from '~/business/core/ports/images'
import { fail, InputError } from '~/compose/with-context'
import type { AppearanceForm } from './appearance-form'

const NAMES = ['logo', 'favicon', 'homePicture'] as const

export type PictureName = (typeof NAMES)[number]

/** Not every mail program and browser tab can show WebP. */
const SHAPES: Partial<Record<PictureName, ImageShape>> = {
  logo: { widths: [720], maxHeight: 168, format: 'png' },
  favicon: { widths: [192], square: true, format: 'png' },
}

export type ChosenPictures = {
  chosen: Record<PictureName, Picture | null>
  uploads: Upload[]
}

export type ChosenPicture = { picture: Picture | null; upload?: Upload }

type Place = { name: string; saved?: Picture | null; shape?: ImageShape }

/** The new file, or else nothing if it is to be removed, or else what the form showed. */
export async function choosePicture(
  { file, remove, ...shown }: AppearanceForm[PictureName],
  { name, saved, shape }: Place,
  context: Context,
): Promise<ChosenPicture | InputError> {
  const path = [name, 'file']
  if (file) {
    const upload = await resizeFile(file, { shape, path }, context)
    return upload instanceof InputError ? upload : { picture: toPicture(upload.image), upload }
  }
  if (!shown.src || remove) return { picture: null }
  return shown.src === saved?.src || (await isUploaded(shown.src, context))
    ? { picture: toPicture(shown) }
    : new InputError('This picture is no longer there. Choose it again.', path)
}

export async function choosePictures(form: AppearanceForm, context: Context) {
  const pictures: ChosenPictures = {
    chosen: { logo: null, favicon: null, homePicture: null },
    uploads: [],
  }
  const errors: InputError[] = []
  for (const name of NAMES) {
    const place = { name, saved: context.shop.appearance[name], shape: SHAPES[name] }
    const choice = await choosePicture(form[name], place, context)
    if (choice instanceof InputError) errors.push(choice)
    else {
      pictures.chosen[name] = choice.picture
      if (choice.upload) pictures.uploads.push(choice.upload)
    }
  }
  const [first, ...others] = errors
  return first ? fail(first, ...others) : pictures
}

type Measured = { src: string; width?: number | null; height?: number | null }

function toPicture({ src, width, height }: Measured): Picture {
  return { src, width: width ?? 1, height: height ?? 1 }
}

/** As for a preview. */
async function isUploaded(src: string, { db }: Context): Promise<boolean> {
  const id = src.match(/^\/images\/(.+)$/)?.[1]
  return id !== undefined && (await db.image.count({ where: { id } })) > 0
}

export async function storePictures(
  { pictures }: { pictures: ChosenPictures },
  { db }: WriteContext,
): Promise<void> {
  await db.image.createMany({ data: pictures.uploads.flatMap(({ copies }) => copies) })
}
