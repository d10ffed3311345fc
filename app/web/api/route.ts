import type * as z from 'zod'
import type { Prefill } from '~/business/admin/api/prefill'
import type { Context } from '~/business/core/context'
import type { Result } from '~/compose'
import type { Matching } from './matching'

export type Fields = Record<string, unknown>
export type Run<Data = unknown> = (input: Fields, context: Context) => Promise<Result<Data>>

export interface ApiRoute<Data = unknown, Reply = z.ZodType> {
  method: 'GET' | 'POST'
  /** With parameters in braces, as OpenAPI writes them. */
  path: string
  /** The input fields for parameters that the function knows by another name. */
  rename?: Record<string, string>
  summary: string
  /** It is given the query of a GET or the body of a POST, and the path's parameters. */
  run: Run<Data>
  reply: Reply
  /** For a body that may be larger than most. */
  maxBytes?: number
  /** Where `run` does not read the body itself: the function that does, and how the body may differ. */
  form?: Run
  prefill?: Record<string, Omit<Prefill, 'fill'>>
  /** Reads the record that a POST changes. */
  show?: Run
}

/** Compiles only if the schema has exactly the fields that the function gives. */
export function route<Reply extends z.ZodType, Data>(
  definition: ApiRoute<Data, Matching<Reply, Data>>,
): ApiRoute {
  return definition as ApiRoute
}

/** In the order of the path: each parameter's name, and the input field that it fills. */
export function listParameters({ path, rename }: ApiRoute): { name: string; field: string }[] {
  const names = path.match(/(?<=\{)\w+(?=\})/g) ?? []
  return names.map((name) => ({ name, field: rename?.[name] ?? name }))
}
