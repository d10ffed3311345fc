// A closed loop on loopback: each connection starts its next operation when its last one ends.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import http from 'node:http'

const CONNECTIONS = 10
const RUNS = 3

const agent = new http.Agent({ keepAlive: true, timeout: 4000 })

export function send(url, { method = 'GET', headers = {}, body = undefined } = {}) {
  return new Promise((resolve, reject) => {
    const request = http.request(url, { method, headers, agent }, (response) => {
      const chunks = []
      response.on('data', (chunk) => chunks.push(chunk)).on('error', reject)
      response.on('end', () =>
        resolve({
          status: response.statusCode,
          headers: response.headers,
          text: Buffer.concat(chunks).toString(),
        }),
      )
    })
    request.on('error', reject).end(body)
  })
}

export function postJson(url, value, headers = {}) {
  return send(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(value),
  })
}

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]

/** An operation checks its own reply, and one that throws ends the benchmark. */
async function runFor(seconds, operation) {
  const latencies = []
  const began = performance.now()
  async function loop(connection) {
    for (let now = began; now < began + seconds * 1000;) {
      await operation(connection)
      latencies.push(performance.now() - now)
      now = performance.now()
    }
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, (_, connection) => loop(connection)))
  latencies.sort((a, b) => a - b)
  return {
    rate: (latencies.length * 1000) / (performance.now() - began),
    p95: latencies[Math.ceil(latencies.length * 0.95) - 1],
  }
}

/**
 * Gives each contender's three results, in the contenders' order. They take turns, so that a noisy
 * minute falls on all of them.
 */
export async function takeTurns(contenders, run) {
  const results = contenders.map(() => [])
  for (let turn = 0; turn < RUNS; turn++) {
    for (const [index, contender] of contenders.entries()) results[index].push(await run(contender))
  }
  return results
}

/** Warms each operation up, then gives its median of three runs. */
export async function measure(seconds, operations) {
  const entries = Object.entries(operations).filter(([, operation]) => operation)
  for (const [, operation] of entries) await runFor(2 * seconds, operation)
  const runs = await takeTurns(entries, ([, operation]) => runFor(seconds, operation))
  return Object.fromEntries(
    entries.map(([name], index) => [
      name,
      {
        rate: median(runs[index].map(({ rate }) => rate)),
        p95: median(runs[index].map(({ p95 }) => p95)),
      },
    ]),
  )
}

/** The most memory that the process has held, in MiB. Linux only. */
export function readPeakMemory(pid) {
  assert.equal(process.platform, 'linux', 'Peak memory is read from /proc')
  return Number(readFileSync(`/proc/${pid}/status`, 'utf8').match(/VmHWM:\s+(\d+)/)[1]) / 1024
}
