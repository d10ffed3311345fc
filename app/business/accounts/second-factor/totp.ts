// Six digits every half-minute, from SHA-1: the one choice that every authenticator app supports.
import { SECOND } from '~/business/core/time'

const STEP = 30 * SECOND

async function openTotp(key: string, names: { issuer?: string; label?: string } = {}) {
  const { TOTP } = await import('otpauth')
  return new TOTP({ secret: key, ...names })
}

export async function createTotpKey(): Promise<string> {
  const { Secret } = await import('otpauth')
  return new Secret({ size: 20 }).base32
}

/** The half-minute whose code this is, or null. One either side of now allows for a slow clock or hand. */
export async function findCodeStep(key: string, code: string, now: Date): Promise<number | null> {
  if (!isTotpCode(code)) return null
  const totp = await openTotp(key)
  const drift = totp.validate({ token: code, timestamp: now.getTime(), window: 1 })
  return drift === null ? null : Math.floor(now.getTime() / STEP) + drift
}

export const isTotpCode = (code: string): boolean => /^\d{6}$/.test(code)

/** What an app needs: a QR code as rows of dark and light squares, and the key to type instead. */
export async function presentTotpKey(key: string, names: { shop: string; email: string }) {
  // To an app, a colon ends the shop's name.
  const issuer = [...names.shop.replaceAll(':', ' ')].slice(0, 40).join('')
  const url = (await openTotp(key, { issuer, label: names.email })).toString()
  const { encode } = await import('uqr')
  return { key: key.replace(/.{4}(?!$)/g, '$& '), url, squares: encode(url, { border: 4 }).data }
}
