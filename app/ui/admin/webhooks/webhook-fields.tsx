import { Checkbox } from '../../form/checkbox'
import { styleLabel } from '../../form/field'
import { TextField } from '../../form/text-field'

type WebhookFieldsProps = {
  eventTypes: readonly string[]
  /** Left out for a new webhook. */
  saved?: { url: string; events: string[] }
}

export function WebhookFields({ eventTypes, saved }: WebhookFieldsProps) {
  return (
    <>
      <TextField
        name="url"
        type="url"
        label="URL"
        hint="Use https: the events hold your customers’ names and addresses."
        defaultValue={saved?.url}
        autoComplete="off"
        required
      />
      <fieldset>
        <legend className={styleLabel()}>Only these events</legend>
        <p className="mb-2 text-sm text-muted">Tick none to get them all.</p>
        <input type="hidden" name="events[]" value="" />
        <div className="grid gap-x-4 sm:grid-cols-2">
          {eventTypes.map((type) => (
            <Checkbox
              key={type}
              name="events[]"
              value={type}
              label={type}
              defaultChecked={saved?.events.includes(type)}
            />
          ))}
        </div>
      </fieldset>
    </>
  )
}
