// A browser opens a form that is already filled in, posts it, and is sent on to the record's page.
// `submit` takes the same three steps for a program, in one request.
import type { Prefill } from '~/business/admin/api/prefill'
import type { Context } from '~/business/core/context'
import { StaleForm } from '~/business/core/errors'
import { requireStaff } from '~/business/core/permissions'
import { assign, branch, map, pipe, retry, tap } from '~/compose/with-context'
import type { Fields, Run } from '../route'

interface Steps<Data> {
  /** By intent: supplies what the form would have held, where the program leaves it out. */
  prefill?: Record<string, Prefill>
  /** The function behind the admin's form. */
  form: Run
  show: Run<Data>
}

/** Someone else may save between the first two steps. The form is then filled in afresh. */
const IF_OVERTAKEN = {
  attempts: 5,
  delay: (tries: number): number => Math.random() * 20 * tries,
  when: (errors: Error[]): boolean => errors.some((error) => error instanceof StaleForm),
}

const nameRecord = ({ saved, ...sent }: Fields & { saved: unknown }): Fields => ({
  ...sent,
  ...Object(saved),
})

/** Before the form is filled in, which reads the record and may itself refuse a field. */
const admitStaff = pipe((sent: Fields) => sent, requireStaff)

export function submit<Data>({ prefill = {}, form, show }: Steps<Data>) {
  const prefills = new Map<unknown, Prefill>(Object.entries(prefill))
  const fillIn = (sent: Fields, context: Context) =>
    prefills.get(sent.intent)?.fill(sent, context) ?? sent
  const post = retry(pipe(fillIn, form), IF_OVERTAKEN)
  const read: Run = show
  const postThenShow = pipe(assign({ saved: post }), nameRecord, read)
  // What is deleted is shown as it last was.
  const showThenPost = map(pipe(assign({ last: read }), tap(post)), ({ last }) => last)
  const pickOrder = ({ intent }: Fields) => (intent === 'delete' ? showThenPost : postThenShow)
  const run: Run = branch(admitStaff, pickOrder)
  return { method: 'POST', run: run as Run<Data>, form, prefill, show: read } as const
}
