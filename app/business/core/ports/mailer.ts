import { expectedError } from '~/compose'
import type { Picture } from '../appearance/appearance'
import type { PrintedFile } from './printer'

/** The server will never take this mail: the address does not exist, say. */
export class MailRefused extends expectedError('MailRefused') {}
/** The server may take this mail later: the mailbox is full, say. */
export class MailDeferred extends expectedError('MailDeferred') {}
/** No mail can be sent for now: the server is down, or asks the shop to slow down. */
export class MailServerDown extends expectedError('MailServerDown') {}
/** The server turns down the shop itself: its login, its sender, or one mail more than it allows. */
export class MailBlocked extends expectedError('MailBlocked') {}

export type MailError = MailRefused | MailDeferred | MailServerDown | MailBlocked

export interface Letter {
  /** The same on every attempt, so that a mailbox can drop a repeat. */
  key: string
  /** The shop. MAIL_FROM takes its place as the sender, but replies still go to it. */
  from: { name: string; email: string; takesReplies: boolean }
  to: string
  subject: string
  body: MailBlock[]
  /** That of its text, such as `de`. */
  language: string
  letterhead: Letterhead
  attachments?: PrintedFile[]
}

export interface Letterhead {
  /** Its `src` is an absolute URL. */
  logo: Picture | null
  showName: boolean
  /** The shop's colour, and that of text on it. */
  fill: string
  onFill: string
}

export interface Mailer {
  /** Whether SMTP_URL is set. Without it, mail stays in the outbox. */
  configured: boolean
  /** Gives null once the server has taken the letter. */
  send: (letter: Letter, signal?: AbortSignal) => Promise<MailError | null>
  /** Connects and signs in, and sends nothing. Gives null if that works. */
  checkConnection: (from: Letter['from']) => Promise<MailError | null>
}

/** A paragraph, a link or a table of two columns. All of it is text; the sender lays it out. */
export type MailBlock<Text = string> =
  { text: Text } | { label: Text; url: string } | { rows: [Text, Text][] }
