import type { Reader } from '../database'
import type { Search } from './search'

type Argument = string | number | boolean | null | undefined

/** All that a remembered function gets, so that its answer cannot depend on who asks. */
export interface Source {
  db: Reader
  search: Search
  remember: Remember
}

export type Remember = <Args extends Argument[], Data>(
  read: (source: Source, ...args: Args) => Promise<Data>,
  ...args: Args
) => Promise<Data>

export interface Memory {
  /**
   * `remember(readPages)` calls that function, and gives the same answer for the same arguments
   * until the merchant next changes something. Only for the tables with a revision trigger: never
   * for variants, coupons or anything personal.
   */
  remember: Remember
  /** The same for a function that reads one product's own row. It stands until that product changes. */
  rememberProduct: <Args extends Argument[], Data extends { id: number } | null>(
    read: (source: Pick<Source, 'db'>, ...args: Args) => Promise<Data>,
    ...args: Args
  ) => Promise<Data>
}
