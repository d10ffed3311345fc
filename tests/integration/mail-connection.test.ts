import { execFileSync } from 'node:child_process'
import { beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { createMailer } from '~/services/mail'
import { resolveToLoopback } from '../support/resolver'
import { startSmtpServer } from '../support/smtp'

const REMOTE = 'mail.provider.test'
const from = { name: 'Shop', email: 'shop@127.0.0.1', takesReplies: false }
const letterhead = { logo: null, showName: false, fill: '#000000', onFill: '#ffffff' }
const LETTER = {
  key: '1.2',
  from,
  to: 'a@example.com',
  subject: 'Hi',
  body: [{ text: 'Hi' }],
  language: 'en',
  letterhead,
}

beforeEach(resolveToLoopback)

/** Sends one letter, and tells what the server saw. */
async function send(url, server = {}, settings = {}) {
  const seen = { logins: [], greeting: null }
  const smtp = await startSmtpServer({
    onAuth({ password }, { secure }, done) {
      seen.logins.push({ password, secure })
      done(null, { user: 'shop' })
    },
    onMailFrom(_, { hostNameAppearsAs }, done) {
      seen.greeting = hostNameAppearsAs
      done()
    },
    ...server,
  })
  onTestFinished(smtp.stop)
  const SMTP_URL = url.replace('PORT', new URL(smtp.env.SMTP_URL).port)
  const error = await createMailer({ SMTP_URL, ...settings }).send(LETTER)
  return { ...seen, error, mails: smtp.mails }
}

describe('the password', () => {
  let tls, trust
  beforeAll(() => {
    const request = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1 -subj /CN=mail -addext subjectAltName=DNS:${REMOTE} -keyout - -out -`
    const pem = execFileSync('openssl', request.split(' '), { encoding: 'utf8', stdio: 'pipe' })
    tls = { key: pem, cert: pem, disabledCommands: [] }
    trust = `tls.ca=${encodeURIComponent(pem.slice(pem.indexOf('-----BEGIN CERTIFICATE')))}`
  })

  describe.each(['smtp', 'smtps'])('over %s with TLS', (protocol) => {
    const sendTo = (host, query) =>
      send(`${protocol}://shop:secret@${host}:PORT?${query}`, {
        ...tls,
        secure: protocol === 'smtps',
      })

    test('goes encrypted', async () => {
      expect(await sendTo(REMOTE, trust)).toMatchObject({
        error: null,
        logins: [{ password: 'secret', secure: true }],
        mails: [{ subject: 'Hi' }],
      })
    })

    test('is kept from a server whose certificate is unknown, or is another’s', async () => {
      for (const outcome of [
        await sendTo(REMOTE, ''),
        await sendTo('other.provider.test', trust),
      ]) {
        expect(outcome).toMatchObject({ error: { name: 'MailBlocked' }, logins: [], mails: [] })
        expect(outcome.error.message).toContain('certificate')
      }
    })
  })

  test.each([
    [`${REMOTE}:PORT`, ['STARTTLS']],
    [`${REMOTE}:PORT`, ['STARTTLS', 'EHLO']],
    [`${REMOTE}:PORT?ignoreTLS=true`, ['STARTTLS']],
    ['localhost.provider.test:PORT', ['STARTTLS']],
  ])('is kept from %s, which lacks %s', async (host, disabledCommands) => {
    const outcome = await send(`smtp://shop:secret@${host}`, { disabledCommands })
    expect(outcome).toMatchObject({ error: { name: 'MailBlocked' }, logins: [], mails: [] })
    expect(outcome.error.message).toMatch(/no encryption.*smtps:/)
  })

  test.each([
    'smtp://shop:secret@127.0.0.1:PORT',
    'smtp://shop:secret@localhost:PORT',
    `smtp://shop:secret@${REMOTE}:PORT?requireTLS=false`,
    `smtp://${REMOTE}:PORT`,
  ])('needs no encryption for %s', async (url) => {
    expect(await send(url)).toMatchObject({ error: null, mails: [{ subject: 'Hi' }] })
  })
})

test.each([
  ['shop.example.com', '', 'https://shop.example.com'],
  ['xn--bcher-kva.example', '', 'https://bücher.example'],
  ['example.org', '', 'http://127.0.0.1:3000'],
  ['example.org', '', undefined],
  ['out.example.net', '?name=out.example.net', 'https://shop.example.com'],
])('the greeting is EHLO %s, given "%s" and %s', async (greeting, query, PUBLIC_URL) => {
  const settings = { PUBLIC_URL, MAIL_FROM: 'Desk <desk@example.org>' }
  expect(await send(`smtp://127.0.0.1:PORT${query}`, {}, settings)).toMatchObject({ greeting })
})

test('an international sender domain is ASCII in the Message-ID', async () => {
  const { mails } = await send('smtp://127.0.0.1:PORT', {}, { MAIL_FROM: 'post@Bücher.example' })
  const { line } = mails[0].headerLines.find(({ key }) => key === 'message-id')
  expect(line).toBe('Message-ID: <1.2@xn--bcher-kva.example>')
})
