import { lookup } from 'node:dns/promises'
import type { Internet, Unreached } from '~/business/core/ports/internet'
import { download } from './download'
import { isPublicIp } from './is-public-ip'
import { post } from './post'
import { checkPublic, explainFailure, type Network } from './send-request'

export function createNetwork(allowPrivate: boolean): Network {
  return {
    resolve: (host) => lookup(host, { all: true }),
    mayReach: allowPrivate ? () => true : isPublicIp,
  }
}

/** Gives the work so long, and turns its failure into a sentence. */
async function attempt<Data>(
  seconds: number,
  stopping: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<Data>,
): Promise<Data | Unreached> {
  const ended = new AbortController()
  const end = (): void => ended.abort()
  const timer = setTimeout(end, seconds * 1000)
  stopping?.addEventListener('abort', end)
  try {
    return await work(ended.signal)
  } catch (error) {
    if (stopping?.aborted) return { problem: 'The shop was stopped before the answer came.' }
    const isLate = ended.signal.aborted
    return { problem: isLate ? `It took longer than ${seconds} seconds.` : explainFailure(error) }
  } finally {
    clearTimeout(timer)
    stopping?.removeEventListener('abort', end)
  }
}

export function createInternet(network: Network): Internet {
  return {
    download: (url, limits, stopping) =>
      attempt(limits.seconds, stopping, async (signal) => ({
        bytes: await download(url, limits, signal, network),
      })),
    post: (url, message, stopping) =>
      attempt(message.seconds, stopping, (signal) => post(url, message, signal, network)),
    checkPublic: (url) => checkPublic(new URL(url), network),
  }
}
