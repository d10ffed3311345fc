// The demo, with hot reload.
import { createServer } from 'vite'
import './generate.js'
import { fromRoot } from './run.js'

const vite = await createServer({
  root: fromRoot(),
  server: { middlewareMode: true },
  appType: 'custom',
})
const { runDemo } = await vite.ssrLoadModule('/app/server/commands/demo.ts')

await runDemo({
  build: () => vite.ssrLoadModule('virtual:remix/server-build'),
  serveFiles: vite.middlewares,
  hotReload: true,
  answerApi: async (/** @type {unknown} */ request) =>
    (await vite.ssrLoadModule('/app/web/api/answer.ts')).answerApi(request),
})
