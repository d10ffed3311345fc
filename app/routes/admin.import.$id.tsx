import type { ActionFunctionArgs, LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { changeImport, getImportPage } from '~/business/transfer'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { CustomerReport } from '~/ui/admin/import/customer-report'
import { ImportReport } from '~/ui/admin/import/import-report'
import { STAGES } from '~/ui/admin/import/import-stages'
import { ImportStatus } from '~/ui/admin/import/import-status'
import { ReadingForm } from '~/ui/admin/import/reading-form'
import { actionResponse, contextFrom, formFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const meta = () => adminMeta('Import')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getImportPage(inputFrom(args), await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await changeImport(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: (done) =>
      done.intent === 'discard' ? '/admin/import' : `/admin/import/${done.id}`,
    confirm: ({ intent }) =>
      intent === 'discard' ? 'Discarded the file. Whatever had been imported from it stays.' : '',
  })

export default function ImportPage() {
  const job = useLoaderData<typeof loader>()
  return (
    <AdminPage
      title={STAGES[job.stage].title}
      description={<span className="wrap-anywhere">{job.fileName}</span>}
      back={{ to: '/admin/import', label: 'Import and export' }}
    >
      <ImportStatus job={job} />
      {job.report && <ImportReport report={job.report} isPreview={job.dryRun} />}
      {job.customers && <CustomerReport report={job.customers} isPreview={job.dryRun} />}
      {job.isAdjustable && <ReadingForm key={job.attempt} job={job} />}
    </AdminPage>
  )
}
