import { Button } from '../../button'
import { Card } from '../../card'
import { IntentForm } from '../../form/intent-form'
import { SelectField } from '../../form/select-field'
import type { ImportJob } from './import-stages'

const ENCODINGS = Object.entries({
  '': 'Detect',
  'windows-1252': 'Western European (Windows-1252)',
  macintosh: 'Western European (Mac)',
  'windows-1250': 'Central European (Windows-1250)',
  'windows-1251': 'Cyrillic (Windows-1251)',
  'windows-1253': 'Greek (Windows-1253)',
  'windows-1254': 'Turkish (Windows-1254)',
  'windows-1255': 'Hebrew (Windows-1255)',
  'windows-1256': 'Arabic (Windows-1256)',
  'windows-1257': 'Baltic (Windows-1257)',
  'windows-874': 'Thai (Windows-874)',
  shift_jis: 'Japanese (Shift JIS)',
  gb18030: 'Simplified Chinese (GB 18030)',
  big5: 'Traditional Chinese (Big5)',
  'euc-kr': 'Korean (EUC-KR)',
  'utf-8': 'Unicode (UTF-8)',
}).map(([value, label]) => ({ value, label }))

const DECIMAL_MARKS = [
  { value: '', label: 'Detect' },
  { value: '.', label: 'Point: 1,299.50' },
  { value: ',', label: 'Comma: 1.299,50' },
]

/** How the file is read. It folds away once the file could be read without help. */
export function ReadingForm({ job }: { job: ImportJob }) {
  return (
    <Card>
      <details open={job.stage === 'unreadable' || job.report?.products === 0}>
        <summary className="heading text-xl">Columns and reading options</summary>
        <IntentForm intent="configure" className="mt-4 grid gap-6">
          {job.headers.length > 0 && <ColumnFields headers={job.headers} columns={job.columns} />}
          <div className="grid gap-4 sm:grid-cols-2">
            <SelectField
              name="encoding"
              label="Encoding"
              hint="Change it if letters look wrong."
              options={ENCODINGS}
              defaultValue={job.encoding}
            />
            <SelectField
              name="decimalMark"
              label="Decimal mark"
              hint="Says what a price such as 1,800 means."
              options={DECIMAL_MARKS}
              defaultValue={job.decimalMark}
            />
          </div>
          <Button className="justify-self-start">Check the file again</Button>
        </IntentForm>
      </details>
    </Card>
  )
}

function ColumnFields({ headers, columns }: Pick<ImportJob, 'headers' | 'columns'>) {
  return (
    <fieldset className="grid min-w-0 gap-4 border-b border-line pb-6 sm:grid-cols-2 lg:grid-cols-3">
      <legend className="mb-4 text-muted">
        Say what each of the file’s columns holds. Choose all of them from the list of the system
        that wrote the file.
      </legend>
      {headers.map(({ header, example, column }, index) => (
        <div key={index} className="min-w-0 wrap-anywhere">
          <input type="hidden" name={`columns[${index}][header]`} value={header} />
          <SelectField
            name={`columns[${index}][column]`}
            label={header}
            hint={example && <span className="block truncate">Such as: {example}</span>}
            defaultValue={column}
          >
            <option value="">Leave out</option>
            {Object.entries(columns).map(([format, names]) => (
              <optgroup key={format} label={format}>
                {names.map((name) => (
                  <option key={name}>{name}</option>
                ))}
              </optgroup>
            ))}
          </SelectField>
        </div>
      ))}
    </fieldset>
  )
}
