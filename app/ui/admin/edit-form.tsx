import { useLocation } from '@remix-run/react'
import { type ComponentProps } from 'react'
import { useField } from '../form/field'
import { IntentForm } from '../form/intent-form'
import { useFormState } from '../form/form-state'
import { Notice } from '../notice'
import { useShown } from '../form/use-shown'

type EditFormProps = Omit<ComponentProps<typeof IntentForm>, 'fetcher'> & {
  /** Of the row as the loader last gave it. Leave it out while the row is being created. */
  version?: number
  /** For a form whose untouched fields are never written. */
  merges?: boolean
}

/**
 * An `IntentForm` that sends the version of what it shows. It takes a newer version in two ways
 * only: together with the newer values, or after telling the person that their form is stale.
 */
export function EditForm({ version, merges, children, ...props }: EditFormProps) {
  const shown = useShown(version)
  return (
    <IntentForm key={shown} {...props}>
      {version !== undefined && <VersionField shown={shown} latest={version} merges={merges} />}
      {children}
    </IntentForm>
  )
}

type VersionFieldProps = { shown?: number; latest: number; merges?: boolean }

function VersionField({ shown, latest, merges }: VersionFieldProps) {
  const { error, typed } = useField({ name: 'version' })
  const { refusal, draft } = useFormState()
  const isStale = refusal?.errors.some(
    ({ name, path }) => name === 'StaleForm' && path[0] === 'version',
  )
  const { pathname, search } = useLocation()
  const query = new URLSearchParams(draft ? '' : search)
  query.delete('done')

  return (
    <>
      <input type="hidden" name="version" value={isStale ? latest : (typed?.[0] ?? shown)} />
      {error && (
        <Notice
          tone="danger"
          title={error}
          className="col-span-full w-full"
          tabIndex={-1}
          data-form-errors
          // eslint-disable-next-line jsx-a11y/no-autofocus -- finds the error without JavaScript
          autoFocus
        >
          <p>
            Nothing was saved. Save again to{' '}
            {merges
              ? 'write only the fields that you changed'
              : 'replace their changes with what is below'}
            , or{' '}
            <a href={`${pathname}?${query}`.replace(/\?$/, '')} className="font-semibold underline">
              drop yours and load theirs
            </a>
            .
          </p>
        </Notice>
      )}
    </>
  )
}
