import type { ReactNode } from 'react'
import { formatCount } from '~/business/core/text/count'
import { FORMAT_NAMES } from '~/business/transfer/format-names'
import type { Intent } from '~/web/intents'
import { Button, ButtonLink } from '../../button'
import { Card } from '../../card'
import { IntentForm } from '../../form/intent-form'
import { RadioGroup } from '../../form/radio-group'
import { Notice } from '../../notice'
import { ImportProgress } from './import-progress'
import type { ImportJob } from './import-stages'

/** Where the import stands, and what the merchant can do next. */
export function ImportStatus({ job }: { job: ImportJob }) {
  const { stage, attempt, dryRun, customers } = job
  const report = job.report ?? customers
  const hasChanges = report !== null && report.created + report.updated > 0
  const stockChanges = job.report?.values.find(({ kind }) => kind === 'stock')?.count ?? 0
  const isRunning = stage === 'checking' || stage === 'importing'
  return (
    <Card className="grid gap-5">
      {isRunning && <ImportProgress done={job.done} total={job.total} />}
      {stage === 'unreadable' && (
        <Notice tone="warning" className="wrap-anywhere">
          {job.problem}
        </Notice>
      )}
      {stage === 'interrupted' && (
        <Notice tone="danger">
          {dryRun
            ? 'The shop stopped or failed while checking the file. Nothing was saved.'
            : 'The shop stopped or failed during the import. Everything saved so far is complete, and running it again adds the rest.'}
        </Notice>
      )}
      {report && <Totals report={report} isPreview={dryRun} />}
      {stage === 'previewed' && stockChanges > 0 && (
        <StockChoice attempt={attempt} count={stockChanges} />
      )}
      <div className="flex flex-wrap gap-3">
        {stage === 'previewed' && hasChanges && stockChanges === 0 && (
          <Step intent="start" attempt={attempt}>
            Import {customers ? 'customers' : 'products'}
          </Step>
        )}
        {stage === 'interrupted' && (
          <Step intent="retry" attempt={attempt}>
            Run again
          </Step>
        )}
        {stage === 'imported' ? (
          <ButtonLink to={customers ? '/admin/import' : '/admin/products'}>
            {customers ? 'Import another file' : 'See products'}
          </ButtonLink>
        ) : (
          <IntentForm intent="discard">
            <Button variant="secondary">
              {stage === 'importing' ? 'Stop, and keep what is saved' : 'Discard this file'}
            </Button>
          </IntentForm>
        )}
      </div>
    </Card>
  )
}

function Step({
  intent,
  attempt,
  children,
}: {
  intent: Intent
  attempt: number
  children: ReactNode
}) {
  return (
    <IntentForm intent={intent}>
      <input type="hidden" name="attempt" value={attempt} />
      <Button>{children}</Button>
    </IntentForm>
  )
}

/** An older file would undo the sales made since, and only the merchant knows how old it is. */
function StockChoice({ attempt, count }: { attempt: number; count: number }) {
  return (
    <IntentForm intent="start" className="grid max-w-2xl gap-4">
      <input type="hidden" name="attempt" value={attempt} />
      <input type="hidden" name="asksForStock" value="true" />
      <RadioGroup
        name="stock"
        label={`The file’s stock differs from the shop’s for ${formatCount(count, 'variant')}. Which is right?`}
        options={[
          { value: 'file', label: 'The file’s', hint: 'Its counts replace the shop’s.' },
          {
            value: 'shop',
            label: 'The shop’s',
            hint: 'Choose this if anything has been sold since the file was made.',
          },
        ]}
      />
      <Button className="justify-self-start">Import products</Button>
    </IntentForm>
  )
}

type Report = NonNullable<ImportJob['report'] | ImportJob['customers']>

function describeFile(report: Report): string {
  if ('customers' in report) {
    return `This file has ${formatCount(report.customers, 'usable customer')}. They get no mail, and choose a password when they first sign in.`
  }
  return `This ${FORMAT_NAMES[report.format]} file has ${formatCount(report.products, 'usable product')} with ${formatCount(report.variants, 'variant')}, priced in ${report.currency}.`
}

function Totals({ report, isPreview }: { report: Report; isPreview: boolean }) {
  const totals = [
    [isPreview ? 'To create' : 'Created', report.created],
    [isPreview ? 'To update' : 'Updated', report.updated],
    ['Unchanged', report.unchanged],
    [isPreview ? 'Rows to skip' : 'Rows skipped', report.skippedCount],
  ] as const
  return (
    <>
      <p>
        {describeFile(report)}
        {isPreview &&
          (report.created + report.updated > 0
            ? ' Nothing is saved yet.'
            : ' It would change nothing.')}
      </p>
      <dl className="grid grid-cols-2 gap-3 sm:grid-cols-4">
        {totals.map(([label, count]) => (
          <div key={label} className="rounded-control bg-sunken px-4 py-3">
            <dt className="text-sm text-muted">{label}</dt>
            <dd className="heading text-2xl">{formatCount(count)}</dd>
          </div>
        ))}
      </dl>
    </>
  )
}
