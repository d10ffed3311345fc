import js from '@eslint/js'
import a11y from 'eslint-plugin-jsx-a11y'
import hooks from 'eslint-plugin-react-hooks'
import globals from 'globals'
import ts from 'typescript-eslint'
import { businessOrder } from './scripts/lint/business-order.js'
import { noCircles } from './scripts/lint/no-circles.js'

/** The parts of app/business. Each may import only those before it. */
const PARTS = [
  'core',
  'mail',
  'webhooks',
  'catalog',
  'pricing',
  'cart',
  'orders',
  'payments',
  'checkout',
  'accounts',
  'storefront',
  'transfer',
  'admin',
]

const TESTS = ['**/*.test.{ts,tsx}', '**/*.test-d.ts', 'tests/**']
const LAYERS = ['compose', 'business', 'services', 'web', 'routes', 'ui', 'server', 'generated']
// Browser and server must agree on amounts, words, paths and markup, so these pure files are for all.
const SHARED = `~/business/(${[
  'core/language/(phrase|translator)',
  'core/money/(format-amount|to-decimal)',
  'core/paths',
  'core/text/(count|markup)',
  'transfer/format-names',
].join('|')})$`
const FRAMEWORKS = ['@remix-run/*', 'react', 'react-dom', 'express']
const DRIVERS = ['@prisma/*', 'better-sqlite3', 'pg', 'stripe', 'nodemailer', 'sharp']

const UNCHECKED_INTENT = {
  selector: 'JSXAttribute[name.name="name"][value.value="intent"]',
  message: "Write {...postIntent('name')}, so that the compiler checks the intent.",
}

/** Lets a layer import only the layers in `uses`, and only the types of those in `types`. */
function restrictLayer(layer, { uses = [], types = [], bans = [], files = [] }) {
  const patterns = LAYERS.filter((other) => other !== layer && !uses.includes(other)).map(
    (other) => ({
      regex: `^(?!${SHARED})(~/|(\\.\\.?/)+(app/)?)${other}(/|$)`,
      allowTypeImports: types.includes(other),
      message: `app/${layer} may not import app/${other}. See docs/architecture.md.`,
    }),
  )
  if (bans.length > 0) {
    patterns.push({ group: bans, message: `app/${layer} may not depend on this package.` })
  }
  return {
    files: [`app/${layer}/**`, ...files],
    ignores: TESTS,
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  }
}

export default ts.config(
  { ignores: ['build', 'data', '.cache', 'app/generated', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  ts.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  // CommonJS, like the package that it stands in for.
  { files: ['bin/sqlite/**'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['app/**/*.tsx'], ...a11y.flatConfigs.recommended },
  {
    files: ['app/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': hooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    files: ['app/compose/**'],
    ignores: TESTS,
    rules: { '@typescript-eslint/no-explicit-any': 'off' },
  },

  restrictLayer('compose', { bans: [...FRAMEWORKS, ...DRIVERS, 'zod'] }),
  restrictLayer('business', {
    uses: ['compose'],
    types: ['generated'],
    bans: [...FRAMEWORKS, ...DRIVERS, 'cookie'],
  }),
  restrictLayer('services', { uses: ['compose', 'business', 'generated'], bans: FRAMEWORKS }),
  restrictLayer('web', { uses: ['compose', 'business'], bans: DRIVERS }),
  restrictLayer('routes', {
    uses: ['web', 'business', 'ui'],
    types: ['compose'],
    bans: DRIVERS,
    files: ['app/root.tsx'],
  }),
  restrictLayer('ui', { types: ['business', 'compose', 'web'], bans: DRIVERS }),
  restrictLayer('server', { uses: ['compose', 'business', 'services', 'web'] }),
  {
    files: ['app/**/*.{ts,tsx}'],
    plugins: { shop: { rules: { 'business-order': businessOrder, 'no-circles': noCircles } } },
    rules: { 'shop/no-circles': 'error' },
  },
  {
    files: ['app/business/**/*.ts'],
    ignores: TESTS,
    rules: {
      'shop/business-order': ['error', PARTS],
      'no-restricted-globals': ['error', 'Request', 'Response', 'fetch', 'process'],
    },
  },
  {
    files: ['app/ui/**'],
    ignores: TESTS,
    rules: { 'no-restricted-syntax': ['error', UNCHECKED_INTENT] },
  },
  {
    files: ['app/routes/**', 'app/root.tsx'],
    rules: {
      'no-restricted-syntax': [
        'error',
        UNCHECKED_INTENT,
        {
          selector:
            ':matches(MemberExpression > .property, ObjectPattern > Property > .key)[name=/^(db|transact)$/]',
          message: 'Routes reach the database only through a domain function.',
        },
      ],
    },
  },
)
