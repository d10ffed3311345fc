import { Button } from '../../button'
import { Card } from '../../card'
import { IntentForm } from '../../form/intent-form'
import { TextArea } from '../../form/text-area'
import type { OrderDetails } from './order-details'

export function StaffNotes({ notes, work }: Pick<OrderDetails, 'notes' | 'work'>) {
  if (work.isErased) return null
  return (
    <Card title="Staff notes">
      {notes.map(({ id, text, author, time }) => (
        <div key={id} className="mb-4 border-b border-line pb-3 text-sm wrap-anywhere">
          <p className="whitespace-pre-line">{text}</p>
          <p className="mt-1 text-muted">
            {time} · {author}
          </p>
          <IntentForm
            intent="deleteNote"
            hidden={{ noteId: id }}
            className="grid justify-items-end"
          >
            <Button variant="quiet" size="sm" aria-label={`Delete the note of ${time}`}>
              Delete
            </Button>
          </IntentForm>
        </div>
      ))}
      <IntentForm key={notes.at(-1)?.id} intent="addNote">
        <TextArea name="text" label="New note" hint="The customer never sees it." rows={2} />
        <Button variant="secondary" className="justify-self-start">
          Add note
        </Button>
      </IntentForm>
    </Card>
  )
}
