import type { Writable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import type { PrintedFile } from '~/business/core/ports/printer'
import type { Result } from '~/compose'
import { dataOrThrow } from './responses'
import type { RouteArgs } from './visit'

export function fileResponse(result: Result<PrintedFile>, args: RouteArgs): Response {
  const { name, type, data } = dataOrThrow(result, args)
  return new Response(Buffer.from(data), {
    headers: {
      'Content-Type': type,
      'Content-Disposition': `attachment; filename="${name}"`,
      'Cache-Control': 'no-store',
    },
  })
}

/** Sends a file while it is being written. A failure on the way cuts the download off. */
export function csvResponse(
  result: Result<{ fileName: string; chunks: AsyncIterable<string> }>,
  args: RouteArgs,
): Response {
  const { fileName, chunks } = dataOrThrow(result, args)
  return new Response(toPacedBody(chunks, args.context.output), {
    headers: {
      'Content-Type': 'text/csv; charset=utf-8',
      'Content-Disposition': `attachment; filename="${fileName}"`,
      'Cache-Control': 'no-store',
    },
  })
}

/**
 * Remix reads a body as fast as it can, and goes on after the browser has left, so a slow download
 * would pile up in memory. This body stays empty: when Remix has set the headers and first asks for
 * it, the chunks go straight to the connection, each once there is room for it.
 */
function toPacedBody(chunks: AsyncIterable<string>, output: Writable): ReadableStream {
  async function pull(body: ReadableStreamDefaultController): Promise<void> {
    await pipeline(chunks, output, { end: false }).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error
    })
    body.close()
  }
  return new ReadableStream({ pull }, { highWaterMark: 0 })
}
