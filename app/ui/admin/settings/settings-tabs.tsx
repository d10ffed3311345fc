import { SectionTabs } from '../section-tabs'
import { SETUP_STEPS } from './setup-steps'

const TABS = [
  { to: SETUP_STEPS.name.to, label: 'Shop' },
  { to: SETUP_STEPS.currency.to, label: 'Currency and region' },
  { to: SETUP_STEPS.payment.to, label: 'Payment' },
  { to: '/admin/settings/europe', label: 'European law' },
]

export function SettingsTabs({ current }: { current: string }) {
  const tabs = TABS.map((tab) => ({ ...tab, isCurrent: tab.to === current }))
  return <SectionTabs label="Settings" tabs={tabs} />
}
