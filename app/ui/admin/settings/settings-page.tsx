import type { ReactNode } from 'react'
import type { Checklist } from '~/business/admin/settings/checklist'
import type { Intent } from '~/web/intents'
import { Button } from '../../button'
import { AdminPage } from '../admin-page'
import { EditForm } from '../edit-form'
import { NextStep } from './next-step'
import { SettingsTabs } from './settings-tabs'
import { SETUP_STEPS, type StepName } from './setup-steps'

type SettingsPageProps = {
  step: StepName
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
      <SettingsTabs current={SETUP_STEPS[step].to} />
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
