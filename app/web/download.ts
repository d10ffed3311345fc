import { Readable } from 'node:stream'
import { createReadableStreamFromReadable } from '@remix-run/node'
import type { Result } from '~/compose'
import { dataOrThrow } from './responses'
import type { RouteArgs } from './visit'

/** Sends a file while it is being written. A failure on the way cuts the download off. */
export function csvResponse(
  result: Result<{ fileName: string; chunks: AsyncIterable<string> }>,
  args: RouteArgs,
): Response {
  const { fileName, chunks } = dataOrThrow(result, args)
  const bytes = Readable.from(chunks, { objectMode: false }).on('error', args.context.visit.report)
  return new Response(createReadableStreamFromReadable(bytes), {
    headers: {
      'Content-Type': 'text/csv; charset=utf-8',
      'Content-Disposition': `attachment; filename="${fileName}"`,
      'Cache-Control': 'no-store',
    },
  })
}
