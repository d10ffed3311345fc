import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { z } from 'zod'

export type Mode = 'demo' | 'shop'

const toggle = z.enum(['on', 'off'], 'must be "on" or "off"').transform((value) => value === 'on')
const webAddress = z.url({
  protocol: /^https?$/,
  error: 'must be an address such as https://shop.example',
})
const origin = webAddress
  .refine(
    (value) => !URL.canParse(value) || new URL(value).pathname === '/',
    'must not have a path',
  )
  .transform((value) => new URL(value).origin)
const PORT_RULE = 'must be a number from 0 to 65535'

const environment = z
  .object({
    PORT: z.coerce
      .number(PORT_RULE)
      .int(PORT_RULE)
      .min(0, PORT_RULE)
      .max(65535, PORT_RULE)
      .default(3000),
    HOST: z.string().default('127.0.0.1'),
    DATA_DIR: z.string().optional(),
    DATABASE_URL: z
      .string()
      .regex(/^postgres(ql)?:\/\//, 'must start with postgres://')
      .optional(),
    PUBLIC_URL: origin.optional(),
    TRUST_PROXY: z.string().optional(),
    RATE_LIMIT: toggle.default(true),
    CACHE: toggle.default(true),
    INSPECTOR: toggle.optional(),
    LOG_LEVEL: z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
    SMTP_URL: z
      .url({ protocol: /^smtps?$/, error: 'must start with smtp:// or smtps://' })
      .optional(),
    MAIL_FROM: z
      .string()
      .regex(/^[^\r\n]+@[^\r\n]+$/, 'must be an email address')
      .optional(),
    STRIPE_SECRET_KEY: z.string().optional(),
    STRIPE_WEBHOOK_SECRET: z.string().optional(),
    STRIPE_API_URL: origin.optional(),
  })
  .refine((env) => !env.STRIPE_SECRET_KEY === !env.STRIPE_WEBHOOK_SECRET, {
    path: ['STRIPE_SECRET_KEY'],
    error: 'and STRIPE_WEBHOOK_SECRET must be set together',
  })

export type Config = z.output<typeof environment> & { mode: Mode; DATA_DIR: string }

/** The settings from the environment and `.env`. It throws with every one that is wrong. */
export function loadConfig(mode: Mode): Config {
  if (existsSync('.env')) process.loadEnvFile('.env')
  return parseConfig(mode, process.env)
}

export function parseConfig(mode: Mode, env: Record<string, string | undefined>): Config {
  const given = Object.fromEntries(Object.entries(env).filter(([, value]) => value?.trim()))
  const { data, error } = environment.safeParse(given)
  if (error)
    throw new Error(
      error.issues.map(({ path, message }) => `${path.join('.')} ${message}`).join('\n'),
    )
  return { ...data, mode, DATA_DIR: resolve(data.DATA_DIR ?? `data/${mode}`) }
}
