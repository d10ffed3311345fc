import type { ReactNode } from 'react'
import type { Checklist } from '~/business/admin/settings/checklist'
import type { Intent } from '~/web/intents'
import { Button } from '../../button'
import { AdminPage } from '../admin-page'
import { EditForm } from '../edit-form'
import { SectionTabs } from '../section-tabs'
import { NextStep } from './next-step'
import { SETUP_STEPS } from './setup-steps'

const SECTIONS = [
  { step: 'name', label: 'Shop' },
  { step: 'currency', label: 'Currency and region' },
  { step: 'payment', label: 'Payment' },
] as const

type SettingsPageProps = {
  step: (typeof SECTIONS)[number]['step']
  intent: Intent
  data: { settings: { version: number }; checklist: Checklist }
  /** What stands above the form, and is not saved with it. */
  intro?: ReactNode
  children: ReactNode
}

/** Each section is a page with one form, since they all share the settings' version. */
export function SettingsPage({ step, intent, data, intro, children }: SettingsPageProps) {
  return (
    <AdminPage title="Settings">
      <NextStep checklist={data.checklist} step={step} />
      <SectionTabs
        label="Settings"
        tabs={SECTIONS.map((section) => ({
          label: section.label,
          to: SETUP_STEPS[section.step].to,
          isCurrent: section.step === step,
        }))}
      />
      {intro && <div className="max-w-2xl">{intro}</div>}
      <EditForm
        intent={intent}
        version={data.settings.version}
        className="grid max-w-2xl grid-cols-1 gap-6"
      >
        {children}
        <Button className="justify-self-start">Save</Button>
      </EditForm>
    </AdminPage>
  )
}
