export const TONES = {
  neutral: 'bg-sunken text-ink',
  brand: 'bg-brand-soft text-brand',
  accent: 'bg-accent-soft text-accent',
  info: 'bg-info-soft text-info',
  success: 'bg-success-soft text-success',
  warning: 'bg-warning-soft text-warning',
  danger: 'bg-danger-soft text-danger',
}

export type Tone = keyof typeof TONES
