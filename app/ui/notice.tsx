import type { ComponentPropsWithoutRef, ReactNode } from 'react'
import { joinClasses } from './class-names'
import { Icon, type IconName } from './icon'
import { TONES, type Tone } from './tones'

const ICONS: Partial<Record<Tone, IconName>> = {
  success: 'check',
  warning: 'alert',
  danger: 'alert',
}

type NoticeProps = Omit<ComponentPropsWithoutRef<'div'>, 'title'> & {
  tone?: Tone
  title?: ReactNode
}

export function Notice({ tone = 'info', title, className, children, ...props }: NoticeProps) {
  return (
    <div
      role={tone === 'danger' ? 'alert' : 'status'}
      {...props}
      className={joinClasses(
        'flex gap-3 rounded-control px-4 py-3 text-sm',
        TONES[tone],
        className,
      )}
    >
      <Icon name={ICONS[tone] ?? 'info'} />
      <div className="min-w-0 grow space-y-1">
        {title && <p className="font-semibold">{title}</p>}
        {children}
      </div>
    </div>
  )
}
