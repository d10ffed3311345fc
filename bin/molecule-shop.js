#!/usr/bin/env node
// Libraries choose their production code by this, when they are first loaded.
process.env.NODE_ENV = 'production'

await import('../build/server/cli.js')
