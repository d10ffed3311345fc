import type { IncomingMessage } from 'node:http'
import type { DownloadLimits } from '~/business/core/ports/internet'
import { explainStatus, RequestProblem, sendRequest, type Network } from './send-request'

const REDIRECTS = [301, 302, 303, 307, 308]
const HEADERS = { 'user-agent': 'molecule-shop', accept: 'image/webp, image/*;q=0.9, */*;q=0.5' }

/** Stops at the limit, whatever length was declared. */
async function readUpTo(response: IncomingMessage, megabytes: number) {
  const tooLarge = new RequestProblem(`The file is larger than ${megabytes} MB.`)
  if (Number(response.headers['content-length']) > megabytes * 1e6) throw tooLarge
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of response) {
    size += chunk.length
    if (size > megabytes * 1e6) throw tooLarge
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

/** Each redirect is a new request, and so passes the same checks as the first. */
export async function download(
  link: string,
  { megabytes, redirects }: DownloadLimits,
  signal: AbortSignal,
  network: Network,
): Promise<Uint8Array<ArrayBuffer>> {
  let url = new URL(link)
  for (let followed = 0; followed <= redirects; followed++) {
    const response = await sendRequest(url, { headers: HEADERS, signal }, network)
    const { statusCode: status = 0, headers } = response
    try {
      if (status === 200) return await readUpTo(response, megabytes)
      if (!REDIRECTS.includes(status) || !headers.location) {
        throw new RequestProblem(explainStatus(status))
      }
      url = new URL(headers.location, url)
    } finally {
      response.destroy()
    }
  }
  throw new RequestProblem(`The link redirects more than ${redirects} times.`)
}
