import { InputError } from './errors.js'
import type { OutputOf } from './flow.js'
import { failure, success } from './result.js'
import { define, linkEntries, onSuccess, run } from './step.js'
import type {
  Accepts,
  Args,
  Composed,
  ContextOf,
  Fn,
  InputOf,
  Merge,
  UnpackErrors,
} from './types.js'

type Tag<Field extends string, Choice> = { [_ in Field]: Choice }

/** `unknown` if every case parses its own input, and otherwise the union that the cases cover. */
type CasesInput<Field extends string, Cases> =
  unknown extends InputOf<Cases[keyof Cases]>
    ? unknown
    : { [K in keyof Cases]: Tag<Field, K> & InputOf<Cases[K]> }[keyof Cases]

type CaseData<F> = OutputOf<F, InputOf<F>>
type Tagged<Tag, Data> = Data extends object ? Merge<Tag, Data> : Tag

type Taggable<Cases> = {
  [K in keyof Cases]: [Untaggable<CaseData<Cases[K]>>] extends [never]
    ? unknown
    : 'A case of match() must give an object or nothing'
}
type Untaggable<Data> = unknown extends Data
  ? never
  : // eslint-disable-next-line @typescript-eslint/no-invalid-void-type
    Exclude<Data, object | void> | Extract<Data, readonly unknown[] | Fn | Date>

type Matched<Field extends string, Cases, Input> = Composed<
  Args<Input, ContextOf<Cases[keyof Cases]>>,
  { [K in keyof Cases]: Tagged<Tag<Field, K>, CaseData<Cases[K]>> }[keyof Cases],
  UnpackErrors<Cases[keyof Cases]> | InputError
>

/** Runs the case that `input[field]` names, and tags its data with that field. */
export function match<Field extends string, Cases extends Record<string, Fn>>(
  field: Field,
  cases: Cases & NoInfer<Taggable<Cases>>,
): Matched<Field, Cases, CasesInput<Field, Cases>>
/** `match<Union>()(field, cases)` asks for a case for each member, and types each one's input. */
export function match<Union>(): <
  Field extends keyof Union & string,
  Cases extends { [K in Union[Field] & string]: Accepts<Extract<Union, Tag<Field, K>>> },
>(
  field: Field,
  cases: Cases & NoInfer<Taggable<Cases>>,
) => Matched<Field, Cases, Union>
export function match(field?: string, cases: Record<string, Fn> = {}): unknown {
  if (field === undefined) return match
  const children = linkEntries(cases)
  const byChoice = new Map<unknown, (typeof children)[number]>(
    children.map((child) => [child.label, child]),
  )
  const message = `Choose one of: ${Object.keys(cases).join(', ')}`
  return define({
    kind: 'match',
    detail: field,
    children,
    run(args, scope) {
      const choice = Object.hasOwn(args[0] ?? {}, field) ? args[0][field] : undefined
      const chosen = byChoice.get(choice)
      if (!chosen) return failure([new InputError(message, [field])])
      return onSuccess(run(chosen, args, scope), (data) => success({ [field]: choice, ...data }))
    },
  })
}
