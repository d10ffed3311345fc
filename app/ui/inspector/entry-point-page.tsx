import type { UnpackData } from '~/compose'
import type { getEntryPoint } from '~/web/inspector'
import { Diagram } from './diagram'
import { InspectorPage } from './inspector-page'
import { Outline } from './outline'

type EntryPoint = UnpackData<typeof getEntryPoint>

export function EntryPointPage({ subject, name, outline, figure, inputs }: EntryPoint) {
  const description = (
    <>
      An entry point of <code>app/business/{subject}</code>
    </>
  )
  return (
    <InspectorPage title={name} description={description}>
      <div className="report">
        <div className="report-head">
          <Outline text={outline} />
        </div>
        <div key={name} className="report-run">
          <Diagram figure={figure} />
          <section className="min-w-0 space-y-6 p-5">
            <h2 className="heading text-xl">Input</h2>
            {inputs.length === 0 && <p className="text-muted">It parses no input.</p>}
            {inputs.map((input, at) => (
              <InputTable key={at} {...input} />
            ))}
          </section>
        </div>
      </div>
    </InspectorPage>
  )
}

function InputTable({ cases, fields, jsonSchema }: EntryPoint['inputs'][number]) {
  const choices = Object.entries(cases).map(([field, value]) => `${field}: ${value}`)
  return (
    <div className="input-fields">
      {choices.length > 0 && <h3>{choices.join(', ')}</h3>}
      <dl>
        {fields.map(({ name, required, rule }) => (
          <div key={name}>
            <dt>
              <code>{name}</code> {!required && <span className="text-muted">optional</span>}
            </dt>
            <dd>{rule}</dd>
          </div>
        ))}
      </dl>
      <details>
        <summary>JSON Schema</summary>
        <pre>{jsonSchema}</pre>
      </details>
    </div>
  )
}
