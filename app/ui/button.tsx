import { Link, type LinkProps } from '@remix-run/react'
import type { ComponentPropsWithoutRef } from 'react'
import { joinClasses } from './class-names'
import { useFormState } from './form/form-state'
import { escapePath } from './escape-path'
import { Icon } from './icon'

const VARIANTS = {
  primary: 'border-brand bg-fill text-on-fill hover:bg-fill-hover',
  secondary: 'border-control bg-surface text-ink hover:bg-sunken',
  danger: 'border-danger bg-surface text-danger hover:bg-danger-soft',
  quiet: 'border-transparent text-brand hover:bg-brand-soft',
}
const SIZES = { sm: 'min-h-9 px-3 text-sm', md: 'min-h-11 px-5', lg: 'min-h-13 px-7 text-lg' }

type Look = { variant?: keyof typeof VARIANTS; size?: keyof typeof SIZES; className?: string }

/** The classes of a button, for an element that is neither `Button` nor `ButtonLink`. */
export function styleButton({ variant = 'primary', size = 'md', className }: Look = {}): string {
  return joinClasses('button', VARIANTS[variant], SIZES[size], className)
}

type ButtonProps = Look & ComponentPropsWithoutRef<'button'> & { pending?: boolean }

/** Submits by default. While its `IntentForm` is being sent, it spins and ignores clicks. */
export function Button({ variant, size, className, pending, children, ...props }: ButtonProps) {
  const form = useFormState()
  const busy = pending ?? (form.pending && props.type !== 'button')
  return (
    <button
      type="submit"
      {...props}
      // Not `disabled`, which would drop the keyboard's focus.
      aria-disabled={busy || undefined}
      onClick={busy ? (event) => event.preventDefault() : props.onClick}
      className={styleButton({ variant, size, className })}
    >
      <span className={joinClasses('inline-flex items-center gap-2', busy && 'opacity-0')}>
        {children}
      </span>
      {busy && <Icon name="spinner" className="absolute size-5 motion-safe:animate-spin" />}
    </button>
  )
}

type ButtonLinkProps = Look & LinkProps & { to: string }

export function ButtonLink({ to, variant, size, className, children, ...props }: ButtonLinkProps) {
  return (
    <Link {...props} to={escapePath(to)} className={styleButton({ variant, size, className })}>
      {children}
    </Link>
  )
}
