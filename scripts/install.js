// Installs the dependencies unless they are there already, so that one command is enough.
import { existsSync, readFileSync } from 'node:fs'
import { fromRoot, run } from './run.js'

/**
 * @param {string} file
 * @returns {Record<string, { version?: string, optional?: boolean, devOptional?: boolean, peer?: boolean }>}
 */
function readPackages(file) {
  return existsSync(fromRoot(file)) ? JSON.parse(readFileSync(fromRoot(file), 'utf8')).packages : {}
}

// npm writes this second list last, when an install has finished.
const installed = readPackages('node_modules/.package-lock.json')
const isMissing = Object.entries(readPackages('package-lock.json')).some(
  ([path, { version, optional, devOptional, peer }]) =>
    path !== '' && !(optional || devOptional || peer) && installed[path]?.version !== version,
)

if (isMissing) run('npm ci --include=dev --no-audit --no-fund')
