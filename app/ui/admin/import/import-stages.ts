import type { getImportPage } from '~/business/transfer'
import type { UnpackData } from '~/compose'
import type { Tone } from '../../tones'

export type ImportJob = UnpackData<typeof getImportPage>

export const STAGES = {
  checking: { title: 'Checking the file', label: 'Checking', tone: 'info' },
  unreadable: { title: 'The file needs your help', label: 'Needs help', tone: 'warning' },
  previewed: { title: 'Preview of the import', label: 'Not imported yet', tone: 'neutral' },
  importing: { title: 'Importing', label: 'Importing', tone: 'info' },
  interrupted: { title: 'The import was interrupted', label: 'Interrupted', tone: 'danger' },
  imported: { title: 'Import finished', label: 'Imported', tone: 'success' },
} satisfies Record<ImportJob['stage'], { title: string; label: string; tone: Tone }>
