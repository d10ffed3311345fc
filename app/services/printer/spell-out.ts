import { isPrintableScript } from '~/business/core/ports/printer'

const MARKS_OF_DIRECTION = /\p{Bidi_Control}/gu

const toUnicodeNumber = (character: string): string =>
  `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`

/** `王 Ltd` becomes `[U+738B] Ltd`, where the font would leave an empty box. */
export function spellOut(text: string, hasGlyph: (character: string) => boolean) {
  const canPrint = (part: string): boolean =>
    part === '\n' || (isPrintableScript(part) && [...part].every(hasGlyph))
  const characters = text.normalize().replace(MARKS_OF_DIRECTION, '').replaceAll('\t', ' ')
  let [printed, isExact] = ['', true]
  let missing: string[] = []
  for (const character of [...characters, '']) {
    // A full-width ￥ or Ａ has a plain twin.
    const shown = [character, character.normalize('NFKC')].find(canPrint)
    if (shown === undefined) {
      missing.push(toUnicodeNumber(character))
      isExact = false
      continue
    }
    printed += missing.length > 0 ? `[${missing.join(' ')}]${shown}` : shown
    missing = []
  }
  return { printed, isExact }
}
