export type FormError = { name: string; message: string; path: string[] }

/** What an action answers when it refuses a form. */
export type Refusal = { success: false; errors: FormError[]; values?: Record<string, unknown> }

export function isRefusal(data: unknown): data is Refusal {
  return typeof data === 'object' && data !== null && 'success' in data && data.success === false
}

/** `address[city]` gives `['address', 'city']`; `tags[]` gives `['tags']`. */
function splitName(name: string): string[] {
  return name.split(/[[\]]+/).filter(Boolean)
}

/** The texts that were sent under a field's name: none, one, or several for a list. */
export function readTyped({ values }: Refusal, name: string): string[] {
  let value: unknown = values
  for (const key of splitName(name)) {
    if (typeof value !== 'object' || value === null) return []
    value = Reflect.get(value, key)
  }
  return [value].flat().filter((item) => typeof item === 'string')
}

export function findErrors({ errors }: Refusal, name: string): FormError[] {
  const path = splitName(name).join('.')
  return errors.filter((error) => error.path.join('.') === path)
}
