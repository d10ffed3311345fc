import type { JsonMessage, Unreached } from '~/business/core/ports/internet'
import { explainStatus, sendRequest, type Network } from './send-request'

const HEADERS = { 'user-agent': 'molecule-shop', 'content-type': 'application/json' }

export async function post(
  url: string,
  { headers, json }: JsonMessage,
  signal: AbortSignal,
  network: Network,
): Promise<Unreached | null> {
  const request = { method: 'POST', headers: { ...HEADERS, ...headers }, body: json, signal }
  const response = await sendRequest(new URL(url), request, network)
  response.destroy()
  const { statusCode: status = 0 } = response
  if (status >= 200 && status < 300) return null
  const advice =
    status >= 300 && status < 400 ? ' Redirects are not followed: use the final URL.' : ''
  return { problem: explainStatus(status) + advice, status }
}
