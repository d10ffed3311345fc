#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8'

process.env.NODE_ENV = 'production'

// Prisma's WebAssembly compiles each shape of query once, and the plan is kept. Optimising that
// code would cost 80 MB and a second of start-up, for nothing.
setFlagsFromString('--no-wasm-dynamic-tiering')
setFlagsFromString('--no-wasm-tier-up')

await import('../build/server/cli.js')
