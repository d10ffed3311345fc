import { findTranslator } from '~/business/core/language/languages'
import type { Wording } from '~/business/core/language/phrase'
import { findEnglishTranslator, type Translator } from '~/business/core/language/translator'
import type { MailBlock } from '~/business/core/ports/mailer'

/** A part of a mail that is not yet in any language. */
export type Block = MailBlock<Wording>

export interface MailText {
  /** A phrase makes it a shopper's mail. With a plain string, all of the mail is in English. */
  subject: Wording
  body: Block[]
}

export function translateMail({ subject, body }: MailText, shopLocale: string) {
  const t = (typeof subject === 'string' ? findEnglishTranslator : findTranslator)(shopLocale)
  return {
    language: t.language,
    subject: t.write(subject),
    body: body.map((block) => translateBlock(block, t)),
  }
}

function translateBlock(block: Block, { write }: Translator): MailBlock {
  if ('text' in block) return { text: write(block.text) }
  if ('url' in block) return { label: write(block.label), url: block.url }
  return { rows: block.rows.map(([label, value]) => [write(label), write(value)]) }
}
