// Kills the server with SIGKILL in the middle of checkouts, starts it again and checks the books.
// Usage: npm run test:kill -- [times]
import assert from 'node:assert/strict'
import { randomInt } from 'node:crypto'
import { checkBooks, countUnits } from '../support/books'
import { createDatabase, onPostgres } from '../support/database'
import { startServer } from '../support/server'
import { callApi, fillCart, findVariants, place } from '../support/api-shopper'
import { runSql, select } from '../support/sql'

const SHOPPERS = 16
const kills = Number(process.argv[2] ?? 100)
if (!Number.isInteger(kills) || kills < 1) {
  console.error('Usage: npm run test:kill -- [times]')
  process.exit(1)
}

const pick = (choices) => choices[randomInt(choices.length)]
const summarise = ({ lines, totals }) => ({
  totals,
  lines: lines.map(({ variantId, quantity, total }) => ({ variantId, quantity, total })),
})

function fillCarts(server, variants) {
  const pickLines = () =>
    variants.slice(randomInt(variants.length)).map((v) => [v, randomInt(1, 4)])
  return Promise.all(
    Array.from({ length: SHOPPERS }, () =>
      fillCart(server, pickLines(), { code: pick(['', '10OFF', 'FIVE']) }),
    ),
  )
}

/**
 * Places the carts four at a time, so that some are always under way, and kills the server some way
 * through. Gives the orders that came back, and how many had been sent without an answer.
 */
async function placeAndKill(server, carts) {
  const orders = new Map()
  const killAfter = randomInt(1, SHOPPERS / 2)
  const waiting = [...carts]
  async function placeInTurn() {
    while (waiting.length > 0 && !server.child.killed) {
      const cart = waiting.pop()
      const reply = await place(server, cart, pick(['test', 'manual'])).catch(() => null)
      if (!reply) return
      assert.equal(reply.status, 200, JSON.stringify(reply.errors))
      if (orders.set(cart.token, reply.data).size === killAfter)
        setTimeout(() => server.child.kill('SIGKILL'), randomInt(25))
    }
  }
  await Promise.all(Array.from({ length: 4 }, placeInTurn))
  await server.stop('SIGKILL')
  assert(orders.size >= killAfter, `The server died by itself:\n${server.printed.stderr}`)
  return { acknowledged: orders, unanswered: SHOPPERS - waiting.length - orders.size }
}

const { env, remove } = await createDatabase()
const start = () => startServer('demo', { ...env, RATE_LIMIT: 'off' })
const tally = { interrupting: 0, acknowledged: 0, savedUnheard: 0, notSaved: 0 }
let server = await start()

try {
  await runSql({ env }, 'UPDATE "Variant" SET "stock" = 1000000 WHERE "stock" IS NOT NULL')
  const units = await countUnits(env)
  const variants = [
    ...(await findVariants(server, 'magical-t-shirt')),
    ...(await findVariants(server, 'atom-sticker')),
  ]

  for (let kill = 1; kill <= kills; kill++) {
    const carts = await fillCarts(server, variants)
    const { acknowledged, unanswered } = await placeAndKill(server, carts)
    server = await start()

    assert.deepEqual(await checkBooks(env, units), [], `After kill ${kill}`)
    const saved = await select(env, 'SELECT "cartToken" FROM "Order"')
    for (const cart of carts) {
      const heard = acknowledged.get(cart.token)
      const isSaved = saved.some(({ cartToken }) => cartToken === cart.token)
      // A shopper who got no answer sends the form again.
      const { data } = await (heard
        ? callApi(server, `orders/${heard.token}`)
        : place(server, cart))
      assert(data, `After kill ${kill}, an order is lost or cannot be placed`)
      assert.deepEqual(summarise(data), summarise(cart))
      if (heard) assert.deepEqual({ ...data, intent: 'place' }, heard)
      tally[heard ? 'acknowledged' : isSaved ? 'savedUnheard' : 'notSaved']++
    }
    assert.equal((await select(env, 'SELECT "id" FROM "Order"')).length, kill * SHOPPERS)
    if (unanswered > 0) tally.interrupting++
    if (kill % 10 === 0 && kill < kills) console.log(`${kill} kills so far`)
  }
  assert.deepEqual(await checkBooks(env, units), [])

  console.log(`${kills} kills on ${onPostgres ? 'PostgreSQL' : 'SQLite'}, ${tally.interrupting} of them with checkouts unanswered.
${tally.acknowledged} orders were acknowledged, and all are there, whole.
${tally.savedUnheard} were saved whole but not acknowledged, and ${tally.notSaved} left no trace.
Sent again, each of those gave exactly one order.`)
} finally {
  await server.stop()
  await remove()
}
