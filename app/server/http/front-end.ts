import { readdirSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import type { ServerBuild } from '@remix-run/node'
import type { RequestHandler } from 'express'
import serveStatic from 'express-static-gzip'
import type { AnswerApi } from './api'

/** The pages and their files: built, or served by Vite during development. */
export interface FrontEnd {
  build: ServerBuild | (() => Promise<ServerBuild>)
  serveFiles: RequestHandler
  hotReload: boolean
  /** During development, the API as last edited. */
  answerApi?: AnswerApi
}

export async function loadBuiltFrontEnd(): Promise<FrontEnd> {
  // Every file of the server's build is directly in build/server.
  const folder = fileURLToPath(new URL('../client', import.meta.url))
  const entries = new Set(readdirSync(folder))
  const serve = serveStatic(folder, {
    enableBrotli: true,
    orderPreference: ['br'],
    index: false,
    serveStatic: {
      redirect: false,
      setHeaders(response, path) {
        const isFingerprinted = /[\\/]client[\\/]assets[\\/]/.test(path)
        response.setHeader(
          'Cache-Control',
          isFingerprinted ? 'public, max-age=31536000, immutable' : 'public, max-age=86400',
        )
      },
    },
  })
  return {
    build: await import('virtual:remix/server-build'),
    // Looking on the disk for every page would be wasted work.
    serveFiles: (request, response, next) =>
      entries.has(request.path.split('/')[1] ?? '') ? serve(request, response, next) : next(),
    hotReload: false,
  }
}
