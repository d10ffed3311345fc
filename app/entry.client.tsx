import { RemixBrowser } from '@remix-run/react'
import { startTransition, StrictMode } from 'react'
import { hydrateRoot } from 'react-dom/client'
import {
  chooseAmong,
  ENGLISH,
  type Catalogue,
  type Translator,
} from '~/business/core/language/translator'
import { findTranslator, provideLanguages, TranslatorContext } from '~/ui/translate'

declare const __remixContext: { state: { errors?: Record<string, unknown> | null } }

// To revive an error, Remix calls whichever global function its `__subType` names
// (GHSA-337j-9hxr-rhxg). A loader that threw a visitor's object would let them choose it.
for (const error of Object.values(__remixContext.state.errors ?? {}))
  Reflect.deleteProperty(Object(error), '__subType')

/** The page links to the catalogue of its language, unless that is English. */
async function loadLanguage(): Promise<Translator> {
  const link = document.querySelector<HTMLLinkElement>('link[data-language]')
  if (!link?.dataset.language) return ENGLISH
  const loaded: { default: Catalogue } = await import(/* @vite-ignore */ link.href)
  provideLanguages(chooseAmong({ [link.dataset.language]: () => loaded.default }))
  return findTranslator(link.dataset.language)
}

void loadLanguage().then((t) =>
  startTransition(() => {
    hydrateRoot(
      document,
      <StrictMode>
        <TranslatorContext.Provider value={t}>
          <RemixBrowser />
        </TranslatorContext.Provider>
      </StrictMode>,
    )
  }),
)
