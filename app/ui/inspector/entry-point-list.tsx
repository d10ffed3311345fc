import type { UnpackData } from '~/compose'
import type { listEntryPoints } from '~/web/inspector'
import { PathLink } from '../path-link'
import { InspectorPage } from './inspector-page'
import { Outline } from './outline'
import { toEntryPointPath } from './wording'

export function EntryPointList({ subjects }: { subjects: UnpackData<typeof listEntryPoints> }) {
  const count = subjects.flatMap(({ entryPoints }) => entryPoints).length
  return (
    <InspectorPage
      title="Entry points"
      description={`The ${count} functions that pages, the API and the command line can call, read from the running code. Open one for its diagram and its input.`}
    >
      <nav aria-label="Subjects" className="inspector-subjects">
        {subjects.map(({ subject, entryPoints }) => (
          <a key={subject} href={`#${subject}`}>
            {subject} <span className="text-muted">{entryPoints.length}</span>
          </a>
        ))}
      </nav>
      {subjects.map(({ subject, entryPoints }) => (
        <section key={subject} id={subject}>
          <h2 className="heading mb-3 text-2xl">{subject}</h2>
          <ul className="report">
            {entryPoints.map(({ name, outline, fields }) => (
              <li key={name} className="entry-point">
                <h3>
                  <PathLink to={toEntryPointPath(subject, name)} className="link">
                    {name}
                  </PathLink>
                </h3>
                <div>
                  <Outline text={outline} />
                  <p className="mt-1 text-xs text-muted">
                    {fields.length > 0 ? `Input: ${fields.join(', ')}` : 'Parses no input'}
                  </p>
                </div>
              </li>
            ))}
          </ul>
        </section>
      ))}
    </InspectorPage>
  )
}
