import type { UnpackData } from '~/compose'
import type { getRuns } from '~/web/inspector'
import { PathLink } from '../path-link'
import { Table } from '../table'
import { CallReport, StatusBadge, TOPICS } from './call-report'
import { InspectorPage } from './inspector-page'
import { formatAge, formatTime } from './wording'

type Runs = UnpackData<typeof getRuns>

export function RunsPage({ shown, recent }: Runs) {
  const description = (
    <>
      <p>Drawn from the running code. Only names and timings are kept, never values.</p>
      <p className="mt-2 flex flex-wrap gap-x-5 text-sm *:py-1">
        {shown.map(({ topic }) => (
          <a key={topic} href={`#${topic}`} className="link">
            {TOPICS[topic].title}
          </a>
        ))}
        {recent.length > 0 && (
          <a href="#recent" className="link">
            Recent requests
          </a>
        )}
      </p>
    </>
  )
  return (
    <InspectorPage title="Under the hood" description={description}>
      {shown.map((report) => (
        <CallReport key={report.topic} {...report} />
      ))}
      {recent.length > 0 && <RecentCalls recent={recent} />}
    </InspectorPage>
  )
}

function RecentCalls({ recent }: Pick<Runs, 'recent'>) {
  return (
    <div id="recent">
      <h2 className="heading mb-4 text-2xl">Recent requests</h2>
      <Table label="Recent requests" className="whitespace-nowrap">
        <thead>
          <tr>
            {['Function', 'Route', 'Reply', 'Time', 'Queries', 'When'].map((column) => (
              <th key={column}>{column}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {recent.map((call) => (
            <tr key={call.id}>
              <td>
                <PathLink to={`/inspect/runs?call=${call.id}`} className="link">
                  <code>{call.name ?? call.role}</code>
                </PathLink>
              </td>
              <td>
                {call.role === 'action' ? 'POST' : 'GET'}{' '}
                {call.route === 'root' ? 'any page' : <code>{call.pattern}</code>}
              </td>
              <td>
                <StatusBadge status={call.status} />
              </td>
              <td>{formatTime(call.duration)}</td>
              <td>{call.queries}</td>
              <td>{formatAge(call.secondsAgo)}</td>
            </tr>
          ))}
        </tbody>
      </Table>
    </div>
  )
}
