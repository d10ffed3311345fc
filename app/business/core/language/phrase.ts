import { ENGLISH, type Translator, type Values } from './translator'

/** Text for a shopper, which is put into words once the reader's language is known. */
export class Phrase {
  readonly #write: (t: Translator) => string

  /**
   * Lets a phrase stand where zod takes a message: `z.string(say('Enter text.'))`. Zod hands the
   * message on unread, so it is still a phrase when it reaches the error.
   */
  readonly error = (): { message: string } => ({ message: this as unknown as string })

  constructor(write: (t: Translator) => string) {
    this.#write = write
  }

  writeWith(t: Translator): string {
    return this.#write(t)
  }

  /** In English, as the log and the command line show it. */
  toString(): string {
    return this.#write(ENGLISH)
  }
}

/** A plain string is someone's own text, or the merchant's English, and is never translated. */
export type Wording = string | Phrase

/** `say('The coupon {code} has expired.', { code })`. The sentence is its own key. */
export function say(sentence: string, values?: Values): Phrase {
  return new Phrase((t) => t(sentence, values))
}

/** Whole sentences or lines, one after another. Empty ones are left out. */
export function joinWordings(parts: (Wording | null | undefined)[], separator = ' '): Phrase {
  return new Phrase((t) => parts.flatMap((part) => t.write(part ?? '') || []).join(separator))
}
