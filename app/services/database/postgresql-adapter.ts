import { PrismaPg } from '@prisma/adapter-pg'

type Adapter = Awaited<ReturnType<PrismaPg['connect']>>
type Transaction = Awaited<ReturnType<Adapter['startTransaction']>>
type Query = Parameters<Transaction['queryRaw']>[0]

/** Prisma's own adapter, with transactions that cannot seem to commit when they did not. */
export class StrictAdapter extends PrismaPg {
  override async connect(): Promise<Adapter> {
    const adapter = await super.connect()
    const start = adapter.startTransaction.bind(adapter)
    adapter.startTransaction = async (isolation) => makeStrict(await start(isolation))
    return adapter
  }
}

/** After a failed statement, even one whose error was caught, PostgreSQL answers COMMIT by rolling back. */
function makeStrict(transaction: Transaction): Transaction {
  let failure: unknown
  const watch =
    <T>(run: (query: Query) => Promise<T>) =>
    async (query: Query): Promise<T> => {
      try {
        const result = await run(query)
        if (failure && query.sql === 'COMMIT') throw failure
        return result
      } catch (error) {
        failure ??= error
        throw error
      }
    }
  transaction.queryRaw = watch(transaction.queryRaw.bind(transaction))
  transaction.executeRaw = watch(transaction.executeRaw.bind(transaction))
  return transaction
}
