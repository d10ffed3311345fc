import type { LookupAddress } from 'node:dns'
import { once } from 'node:events'
import http, { STATUS_CODES, type IncomingMessage, type RequestOptions } from 'node:http'
import https from 'node:https'
import { isIP, type LookupFunction } from 'node:net'
import type { Unreached } from '~/business/core/ports/internet'

/** Its message is written for the merchant. */
export class RequestProblem extends Error {}

export interface Network {
  resolve: (host: string) => Promise<LookupAddress[]>
  mayReach: (ip: string) => boolean
}

function checkIps(host: string, ips: string[], { mayReach }: Network): void {
  if (ips.every(mayReach)) return
  throw new RequestProblem(
    `${host} is on a private network. Set ALLOW_PRIVATE_FETCH=on if the shop should reach it.`,
  )
}

async function resolveAndCheck(host: string, network: Network): Promise<LookupAddress[]> {
  const answers = await network.resolve(host)
  checkIps(
    host,
    answers.map(({ address }) => address),
    network,
  )
  return answers
}

const toHost = (url: URL): string => url.hostname.replace(/^\[|\]$/g, '')

/** A name that cannot be looked up passes: it may exist by the time of the first request. */
export async function checkPublic(url: URL, network: Network): Promise<Unreached | null> {
  const host = toHost(url)
  try {
    if (isIP(host)) checkIps(host, [host], network)
    else await resolveAndCheck(host, network)
  } catch (error) {
    if (error instanceof RequestProblem) return { problem: error.message }
  }
  return null
}

/** The socket connects to the very answers that were checked, so a second answer cannot differ. */
function createLookup(network: Network): LookupFunction {
  return (host, { all }, done) => {
    resolveAndCheck(host, network).then(
      (answers) => done(null, all ? answers : (answers[0]?.address ?? ''), answers[0]?.family),
      (error: Error) => done(error, []),
    )
  }
}

/** One request, which follows no redirect. */
export async function sendRequest(
  url: URL,
  { body, ...options }: Pick<RequestOptions, 'method' | 'headers' | 'signal'> & { body?: string },
  network: Network,
): Promise<IncomingMessage> {
  const client = { 'http:': http, 'https:': https }[url.protocol]
  if (!client) throw new RequestProblem('Only http and https links can be followed.')
  // Node looks nothing up for a host that is already an IP address.
  const host = toHost(url)
  if (isIP(host)) checkIps(host, [host], network)

  // No shared agent: it could hand over an unchecked connection, or go through a proxy.
  const request = client.request(url, { ...options, agent: false, lookup: createLookup(network) })
  // An error after the reply has begun reaches whoever reads the reply.
  request.on('error', () => undefined).end(body)
  const [response] = await once(request, 'response')
  return response
}

export function explainStatus(status: number): string {
  return `The server answered ${[status, STATUS_CODES[status]].filter(Boolean).join(' ')}.`
}

/** Says what went wrong, in the merchant's words. */
export function explainFailure(error: unknown): string {
  if (error instanceof RequestProblem) return error.message
  const code = String(Object(error).code)
  if (code === 'ERR_INVALID_URL') return 'This is not a valid link.'
  if (code === 'ENOTFOUND' || code === 'EAI_AGAIN') return 'No server with this name was found.'
  if (code === 'ECONNREFUSED') return 'The server refused the connection.'
  if (/CERT|SIGNATURE/.test(code)) return `The server’s certificate is not valid (${code}).`
  return `The connection failed (${code}).`
}
