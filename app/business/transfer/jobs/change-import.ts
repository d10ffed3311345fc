import * as z from 'zod'
import { nameActor } from '~/business/core/actor'
import type { Context, WriteContext } from '~/business/core/context'
import type { ImportJob } from '~/business/core/database'
import { WrongState } from '~/business/core/errors'
import { blankOr, checkbox, longText, optionalText, wholeNumber } from '~/business/core/fields'
import { requireStaff } from '~/business/core/permissions'
import { shorten } from '~/business/core/text/shorten'
import { addTime, DAY } from '~/business/core/time'
import { createToken } from '~/business/core/tokens'
import {
  assign,
  fail,
  guard,
  match,
  pipe,
  tap,
  transaction,
  when,
  withSchema,
} from '~/compose/with-context'
import { cleanText } from '../file/clean-text'
import { FILE_TOO_LARGE, MAX_FILE_BYTES } from '../limits'
import type { FileOptions } from '../read-catalog-file'
import { findStage, getJob, jobChoice, type Stage } from './import-job'
import { storeFile } from './job-file'
import { runJob } from './run-job'

const KEPT_FOR = 7 * DAY
/** A file up to this size is done before the reply. A larger one is left to background work. */
const QUICK_FILE_BYTES = 200_000
/** A workbook is packed, so it holds more for its size. */
const QUICK_WORKBOOK_BYTES = 50_000

const NO_FILE = 'Choose a CSV file or an Excel workbook.'
const upload = z.object({
  file: z
    .file(NO_FILE)
    .refine((file) => file.size > 0, {
      error: ({ input }) => (input instanceof File && input.name ? 'The file is empty.' : NO_FILE),
    })
    .max(MAX_FILE_BYTES, FILE_TOO_LARGE),
})

const settings = jobChoice.extend({
  encoding: optionalText(40),
  decimalMark: blankOr(z.enum(['.', ','], 'Choose one from the list.')),
  columns: z.array(z.object({ header: longText(70_000), column: optionalText(500) })).default([]),
})

/** The attempt that the merchant was looking at, so that no one starts what they have not seen. */
const approval = jobChoice.extend({ attempt: wholeNumber(0, 1e9) })

const NO_CHOICE = 'Choose whose counts are right.'

/** Where the file would change stock, the merchant says whose counts are right. */
const start = approval
  .extend({ asksForStock: checkbox, stock: blankOr(z.enum(['file', 'shop'], NO_CHOICE)) })
  .refine(({ asksForStock, stock }) => stock || !asksForStock, {
    error: NO_CHOICE,
    path: ['stock'],
  })

type Queueing = { job: ImportJob; dryRun?: boolean; options?: FileOptions }

async function createJob({ file }: z.output<typeof upload>, { db, now }: WriteContext) {
  return db.importJob.create({
    data: {
      id: createToken(9),
      fileName: shorten(cleanText(file.name), 200),
      fileSize: file.size,
      // Not queued until its file is whole.
      status: 'running',
      options: {},
      outcome: {},
      createdAt: now(),
      updatedAt: now(),
    },
  })
}

async function queueJob(
  { job, dryRun = true, options = job.options }: Queueing,
  { db, actor, now }: WriteContext,
) {
  const [queued] = await db.importJob.updateManyAndReturn({
    where: { id: job.id, attempt: job.attempt },
    data: {
      status: 'queued',
      queuedBy: nameActor(actor),
      dryRun,
      options,
      outcome: {},
      done: 0,
      total: 0,
      attempt: { increment: 1 },
      updatedAt: now(),
    },
  })
  return queued ? { job: queued } : fail(refuseChange())
}

function refuseChange() {
  return new WrongState('This import has moved on since the page was loaded. Look at it again.')
}

function requireStage(...stages: Stage[]) {
  const isAtStage = (
    { job, attempt = job.attempt }: { job: ImportJob; attempt?: number },
    { now }: Context,
  ) => attempt === job.attempt && stages.includes(findStage(job, now()))
  return guard(isAtStage, refuseChange)
}

function chooseOptions({
  job,
  encoding,
  decimalMark,
  columns,
}: z.output<typeof settings> & { job: ImportJob }): Queueing {
  // In another encoding the headers read differently, so what was said about them no longer holds.
  const mapped = encoding === (job.options.encoding ?? '') ? columns : []
  return {
    job,
    options: {
      encoding: encoding || undefined,
      decimalMark: decimalMark ?? undefined,
      columns: mapped.map(({ header, column }) => [header, column]),
    },
  }
}

function approveJob({ job, stock }: z.output<typeof start> & { job: ImportJob }): Queueing {
  return { job, dryRun: false, options: { ...job.options, keepStock: stock === 'shop' } }
}

const repeatJob = ({ job }: { job: ImportJob }): Queueing => ({ job, dryRun: job.dryRun })
const isQuick = ({ job }: { job: ImportJob }) =>
  job.fileSize <= (/\.xlsx$/i.test(job.fileName) ? QUICK_WORKBOOK_BYTES : QUICK_FILE_BYTES)
const nameJob = ({ job }: { job: ImportJob }) => ({ id: job.id })

const launchJob = pipe(transaction(queueJob), when(isQuick, tap(runJob)), nameJob)

/** A run notices that its job is gone, and stops after the products that it is writing. */
async function deleteJob({ id }: { id: string }, { db }: WriteContext) {
  await db.importJob.deleteMany({ where: { id } })
}

async function deleteOldJobs(_: unknown, { db, now }: WriteContext) {
  await db.importJob.deleteMany({ where: { updatedAt: { lt: addTime(now(), -KEPT_FOR) } } })
}

const withJob = assign({ job: getJob })

export const uploadImport = pipe(
  requireStaff,
  match('intent', {
    upload: withSchema(upload)(
      pipe(assign({ job: transaction(createJob) }), tap(storeFile), launchJob),
    ),
  }),
)

export const changeImport = pipe(
  requireStaff,
  match('intent', {
    configure: withSchema(settings)(
      pipe(withJob, requireStage('previewed', 'unreadable'), chooseOptions, launchJob),
    ),
    start: withSchema(start)(pipe(withJob, requireStage('previewed'), approveJob, launchJob)),
    retry: withSchema(approval)(pipe(withJob, requireStage('interrupted'), repeatJob, launchJob)),
    discard: withSchema(jobChoice)(transaction(deleteJob)),
  }),
)

export const clearOldImports = pipe(requireStaff, transaction(deleteOldJobs))
