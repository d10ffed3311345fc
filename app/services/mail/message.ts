import { isIP } from 'node:net'
import { domainToASCII } from 'node:url'
import type { Letter } from '~/business/core/ports/mailer'
import { toHtml, toText } from './layout'

interface Mailbox {
  name: string
  address: string
}

/** MAIL_FROM, with the shop's name or email for what it leaves out. */
export async function readSender(setting = '', shop: Letter['from']): Promise<Mailbox> {
  const { default: parseAddresses } = await import('nodemailer/lib/addressparser')
  const [given] = parseAddresses(setting, { flatten: true })
  return { name: given?.name || toOneLine(shop.name), address: given?.address || shop.email }
}

export function toMessage(letter: Letter, sender: Mailbox) {
  const { name, email, takesReplies } = letter.from
  return {
    messageId: `<${letter.key}@${findDomain(sender.address) ?? 'localhost'}>`,
    from: sender,
    replyTo: takesReplies ? { name: toOneLine(name), address: email } : undefined,
    // As an object it is one address, whatever it holds.
    to: { name: '', address: letter.to },
    subject: toOneLine(letter.subject),
    headers: { 'Auto-Submitted': 'auto-generated' },
    text: toText(letter),
    html: toHtml(letter),
    attachments: letter.attachments?.map(({ name, type, data }) => ({
      filename: name,
      contentType: type,
      content: Buffer.from(data),
    })),
  }
}

/** The full domain of a host or an email, in ASCII. `localhost` and an IP address have none. */
export function findDomain(hostOrEmail = ''): string | undefined {
  const domain = domainToASCII(hostOrEmail.split('@').at(-1) ?? '')
  return /^[\w-]+(\.[\w-]+)+$/.test(domain) && !isIP(domain) ? domain : undefined
}

export function toOneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ').trim()
}
