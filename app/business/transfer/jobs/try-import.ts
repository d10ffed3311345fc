import type { Actor } from '~/business/core/actor'
import type { Context } from '~/business/core/context'
import { assign, catchFailure, failure, pipe, type Result } from '~/compose/with-context'
import { importFile, type FileReport } from '../import-file'
import { listHeaders } from './describe-outcome'
import type { Running } from './heartbeat'
import type { ImportOutcome } from './import-job'
import { loadFile } from './job-file'

export type Tried = { result: Result<FileReport>; headers: ImportOutcome['headers'] }

/** Background work runs the file in the name of whoever asked, in its transactions too. */
function actAs<Given extends Context>(actor: Actor, context: Given): Given {
  return {
    ...context,
    actor,
    transact: (work) => context.transact((inner) => work(actAs(actor, inner))),
  }
}

async function importJobFile(
  { job, file, heartbeat: { progress, signal } }: Running & { file: Uint8Array },
  context: Context,
): Promise<Tried> {
  const onProgress = (done: number, total: number) => Object.assign(progress, { done, total })
  const actor: Actor = job.queuedBy ? { role: 'system', name: job.queuedBy } : context.actor
  const result = await importFile(
    { ...job.options, file, dryRun: job.dryRun },
    { ...actAs(actor, context), signal, onProgress },
  )
  return { result, headers: await listHeaders(file, job.options) }
}

/** Gives a failure as data, since the job's row must tell of that too. */
export const tryImport = catchFailure(
  pipe(assign({ file: loadFile }), importJobFile),
  (errors): Tried => ({ result: failure(errors), headers: [] }),
)
