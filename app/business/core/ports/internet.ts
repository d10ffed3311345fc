export interface DownloadLimits {
  megabytes: number
  /** For the whole download, redirects included. */
  seconds: number
  redirects: number
}

/** Why a request gave nothing, in a sentence for the merchant. */
export type Unreached = { problem: string; status?: number }

export interface JsonMessage {
  headers: Record<string, string>
  json: string
  seconds: number
}

/**
 * Requests to URLs that someone typed or imported. They reach only public hosts, over http or https,
 * so that a URL cannot make the shop call its own network. Never use it in a transaction.
 */
export interface Internet {
  download: (
    url: string,
    limits: DownloadLimits,
    signal?: AbortSignal,
  ) => Promise<{ bytes: Uint8Array<ArrayBuffer> } | Unreached>
  /** Null if the answer is 2xx. It follows no redirect, and does not read the answer's body. */
  post: (url: string, message: JsonMessage, signal?: AbortSignal) => Promise<Unreached | null>
  /** Whether the URL leads to a private network today. It only looks the host up. */
  checkPublic: (url: string) => Promise<Unreached | null>
}
