/** The product page's composition, with async steps that do nothing, written five ways. */
import * as cf from 'composable-functions'
import { Effect } from 'effect'
import { okAsync, ResultAsync } from 'neverthrow'
import { collect, map, optional, sequence } from '../../app/compose/with-context.js'
import { median, takeTurns } from './load'

const input = { slug: 'magical-t-shirt' }
const context = { currency: 'USD' }
const product = { name: 'Magical T-Shirt' }
const variants = [{ price: 899 }]
const coupon = { code: '10OFF' }
const discounted = [{ price: 809 }]

type Input = typeof input
type Context = typeof context
type Found = { product: typeof product; variants: typeof variants; coupon: typeof coupon | null }
type Page = Found | undefined

const getProduct = async (_input: Input, _context: Context) => product
const getVariants = async (_input: Input, _context: Context) => variants
const getCoupon = async (_input: Input, _context: Context) => coupon
const discountVariants = async (_found: Found, _context: Context) => discounted
const toPage = ([{ product, coupon }, variants]: [Found, typeof discounted]) => ({
  product,
  coupon,
  variants,
})

const ours = map(
  sequence(
    collect({ product: getProduct, variants: getVariants, coupon: optional(getCoupon) }),
    discountVariants,
  ),
  toPage,
)

const theirs = cf.map(
  cf.withContext.sequence(
    cf.collect({
      product: getProduct,
      variants: getVariants,
      coupon: cf.catchFailure(getCoupon, () => null),
    }),
    discountVariants,
  ),
  toPage,
)

const toResult = <T>(promise: Promise<T>) => ResultAsync.fromPromise(promise, (error) => error)
const withNeverthrow = (input: Input, context: Context) =>
  ResultAsync.combine([
    toResult(getProduct(input, context)),
    toResult(getVariants(input, context)),
    toResult(getCoupon(input, context)).orElse(() => okAsync(null)),
  ]).andThen(([product, variants, coupon]) => {
    const found = { product, variants, coupon }
    return toResult(discountVariants(found, context)).map((prices) => toPage([found, prices]))
  })

const withEffect = (input: Input, context: Context) =>
  Effect.flatMap(
    Effect.all(
      {
        product: Effect.tryPromise(() => getProduct(input, context)),
        variants: Effect.tryPromise(() => getVariants(input, context)),
        coupon: Effect.orElseSucceed(
          Effect.tryPromise(() => getCoupon(input, context)),
          () => null,
        ),
      },
      { concurrency: 'unbounded' },
    ),
    (found) =>
      Effect.map(
        Effect.tryPromise(() => discountVariants(found, context)),
        (prices) => toPage([found, prices]),
      ),
  )

async function withPlainAsync(input: Input, context: Context) {
  const [product, variants, coupon] = await Promise.all([
    getProduct(input, context),
    getVariants(input, context),
    getCoupon(input, context).catch(() => null),
  ])
  const found = { product, variants, coupon }
  return toPage([found, await discountVariants(found, context)])
}

/** Makes a function that calls `start` over and over for `ms`, and gives the calls per second. */
function measure<T>(start: () => PromiseLike<T>, read: (result: T) => Page) {
  return async (ms: number): Promise<number> => {
    const began = performance.now()
    let calls = 0
    do {
      for (const end = calls + 200; calls < end; calls++) {
        const page = read(await start())
        if (page?.product !== product || page.coupon !== coupon || page.variants !== discounted) {
          throw new Error(`Wrong result: ${JSON.stringify(page)}`)
        }
      }
    } while (performance.now() - began < ms)
    return (calls / (performance.now() - began)) * 1000
  }
}

const readData = (result: { success: true; data: Found } | { success: false }) =>
  result.success ? result.data : undefined

const contenders = {
  'molecule-shop/compose': measure(() => ours(input, context), readData),
  'composable-functions': measure(() => theirs(input, context), readData),
  neverthrow: measure(
    () => withNeverthrow(input, context),
    (result) => result.unwrapOr(undefined),
  ),
  Effect: measure(
    () => Effect.runPromise(withEffect(input, context)),
    (page) => page,
  ),
  'plain async': measure(
    () => withPlainAsync(input, context),
    (page) => page,
  ),
}

export type CompositionRates = Record<keyof typeof contenders, number>

/** Calls per second: the median of three rounds of `seconds` each, taken in turn after a warm-up. */
export async function benchmarkCompositions(seconds: number): Promise<CompositionRates> {
  const runs = Object.values(contenders)
  for (const run of runs) await run(seconds * 500)
  const rates = await takeTurns(runs, (run) => run(seconds * 1000))
  return Object.fromEntries(
    Object.keys(contenders).map((name, index) => [name, Math.round(median(rates[index]))]),
  )
}
