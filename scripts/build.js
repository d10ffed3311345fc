// Builds the shop into build/, unless it is up to date.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { brotliCompressSync, gzipSync } from 'node:zlib'
import { buildCompose } from './build-compose.js'
import { bundleServer } from './bundle-server.js'
import './generate.js'
import { fromRoot, makeIfStale, run } from './run.js'

const SOURCES = ['app', 'prisma', 'public', 'scripts', 'package.json', 'vite.config.ts']

function precompress() {
  for (const name of readdirSync(fromRoot('build/client'), { recursive: true, encoding: 'utf8' })) {
    if (!/\.(js|css|svg)$/.test(name)) continue
    const file = fromRoot('build/client', name)
    const content = readFileSync(file)
    writeFileSync(`${file}.gz`, gzipSync(content, { level: 9 }))
    writeFileSync(`${file}.br`, brotliCompressSync(content))
  }
}

await makeIfStale('build', SOURCES, async () => {
  console.error('Building the shop…')
  run('remix vite:build --logLevel warn', { NODE_ENV: 'production' })
  await bundleServer()
  precompress()
  await buildCompose()
})
