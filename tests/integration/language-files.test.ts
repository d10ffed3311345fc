// The language files against the code. `npm run language` says the same, and can fill in the keys.
import compile from 'icu-minify/compile'
import { describe, expect, test } from 'vitest'
import { readSentence } from '~/business/core/language/read-sentence'
import { checkLanguage } from '../../scripts/languages/check-language.js'
import { listLanguages, readLanguage } from '../../scripts/languages/compile-languages.js'
import { findBareEnglish } from '../../scripts/languages/find-bare-english.js'
import { listSentences } from '../../scripts/languages/list-sentences.js'
import { parseSource, readSources } from '../../scripts/languages/read-sources.js'

const sources = readSources()
const wanted = listSentences(sources)

test.each(listLanguages())('%s has every sentence, with its placeholders, and no other', (name) => {
  expect(checkLanguage(readLanguage(name), wanted)).toEqual([])
})

test('no component or rule of a shopper has a bare English sentence', () => {
  expect(findBareEnglish(sources), 'Wrap these in t() or say(): see docs/languages.md').toEqual([])
})

test('every English sentence is read as icu-minify would compile it', () => {
  const sentences = [...wanted.pages, ...wanted.messages]
  expect(sentences.length).toBeGreaterThan(500)
  for (const sentence of sentences)
    expect(readSentence(sentence), sentence).toEqual(JSON.parse(JSON.stringify(compile(sentence))))
})

test('French has a space that does not break before : ; ? ! and inside « »', () => {
  const { pages, messages } = readLanguage('fr')
  const sentences = Object.values({ ...pages, ...messages })
  expect(sentences.filter((text) => /[^\u00a0][:;?!»]|«[^\u00a0]/.test(text))).toEqual([])
})

describe('the checks themselves', () => {
  test('find what is missing, changed, broken or left over', () => {
    const pages = {
      'Hi {name}': 'Hallo {Name}',
      '<b>Pay</b>': '{b}',
      '{n} left': '{n, plural, one {Noch eins} other {Noch #}}',
      '{k, select, a {A one} other {B one}}': '{k, select, other {B}}',
      Broken: 'Kaputt {',
      Empty: '',
      Old: 'Alt',
    }
    const english = Object.keys(pages).slice(0, -1)
    expect(checkLanguage({ pages, messages: {} }, { pages: english, messages: ['New'] })).toEqual([
      'Other placeholders in pages: Hi {name}',
      'Other placeholders in pages: <b>Pay</b>',
      'Other placeholders in pages: {k, select, a {A one} other {B one}}',
      'Not valid ICU in pages: Broken',
      'Missing in pages: Empty',
      'No longer used in pages: Old',
      'Missing in messages: New',
    ])
  })

  test.each([
    ['routes/x.tsx', '<p>each</p>', 1],
    ['routes/x.tsx', '<p aria-label="close">{on ? `${n} left` : t("Sold out")}</p>', 2],
    ['routes/x.tsx', 'const LABELS = { paid: "Paid" }', 1],
    ['routes/x.tsx', 't(`Only ${n} left`)', 1],
    ['routes/x.tsx', '<p className="grid gap-2">{key === "Escape" && t("Close")}</p>', 0],
    ['routes/admin.x.tsx', '<p>Save changes</p>', 0],
    ['business/cart/x.ts', 'new NotFound(`${name} is gone.`)', 1],
    ['business/cart/x.ts', '// For programs, in English.\nnew NotFound("No such cart.")', 0],
    ['business/orders/x.ts', 'mailBuyer(order, { subject: "Your order" })', 1],
    ['business/orders/x.ts', 'recordEvent(order, "Paid")', 0],
  ])('in app/%s, %s has %i bare', (path, code, count) => {
    expect(findBareEnglish([parseSource(`app/${path}`, code)])).toHaveLength(count)
  })

  test('follow a page to its components', () => {
    const page = parseSource('app/routes/x.tsx', "import '~/ui/price'")
    const component = parseSource('app/ui/price.tsx', '<s>was</s>')
    expect(findBareEnglish([page, component])).toEqual(['app/ui/price.tsx:1 was'])
  })
})
