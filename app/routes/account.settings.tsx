import type { ActionFunctionArgs, LoaderFunctionArgs, MetaFunction } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { changeAccountSettings, getAccountSettings } from '~/business/accounts'
import { AccountFrame } from '~/ui/account/account-frame'
import { EmailCard } from '~/ui/account/email-card'
import {
  GiftField,
  KnownEmail,
  NameField,
  NewPasswordField,
  PasswordField,
} from '~/ui/account/fields'
import { ConfirmForm } from '~/ui/admin/confirm-form'
import { Button, ButtonLink } from '~/ui/button'
import { Card } from '~/ui/card'
import { IntentForm } from '~/ui/form/intent-form'
import { describePage } from '~/ui/layout/describe-page'
import { say, useTranslator } from '~/ui/translate'
import { actionResponse, contextFrom, dropSession, formFrom, loaderResponseOrThrow } from '~/web'

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getAccountSettings({}, await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await changeAccountSettings(await formFrom(args), await contextFrom(args)), args, {
    cookies(done) {
      if (done.intent === 'changePassword')
        return { login: done.loginToken, browser: done.browserMarks }
      return done.intent === 'deleteAccount' ? dropSession() : {}
    },
    redirectTo: ({ intent }) =>
      `/account/${intent === 'deleteAccount' ? 'sign-in' : 'settings'}?done=${intent}`,
  })

export const meta: MetaFunction = ({ matches }) =>
  describePage(matches, { title: say('Account settings') })

const CONFIRMATIONS = new Map([
  ['saveProfile', say('Your details are saved.')],
  ['changePassword', say('Your password is changed, and your other devices are signed out.')],
  ['changeEmail', say('Your email address changes once you confirm the new one.')],
  ['cancelEmailChange', say('Your email address stays as it is. The link no longer works.')],
  ['confirmEmail', say('Your email address is changed. From now on, sign in with the new one.')],
  ['signOutOthers', say('Your other devices are signed out.')],
])

export default function SettingsPage() {
  const t = useTranslator()
  const { member, otherLogins, canBeDeleted, requestedEmail, canSendMail } =
    useLoaderData<typeof loader>()
  return (
    <AccountFrame confirmations={CONFIRMATIONS}>
      <div className="grid grid-cols-1 gap-6 lg:grid-cols-2">
        <Card title={t('Your details')}>
          <IntentForm intent="saveProfile">
            <NameField defaultValue={member.name} />
            <GiftField defaultChecked={member.wantsGift} />
            <Button className="justify-self-start">{t('Save details')}</Button>
          </IntentForm>
        </Card>
        <EmailCard email={member.email} {...{ requestedEmail, canSendMail }} />
        <Card title={t('Password')}>
          <IntentForm intent="changePassword" resetOnSuccess>
            <KnownEmail email={member.email} />
            <PasswordField label={t('Current password')} />
            <NewPasswordField label={t('New password')} />
            <Button className="justify-self-start">{t('Change password')}</Button>
          </IntentForm>
        </Card>
        <Card title={t('Devices')}>
          {otherLogins === 0 ? (
            <p className="text-muted">{t('You are signed in on this device only.')}</p>
          ) : (
            <IntentForm intent="signOutOthers">
              <p className="text-muted">
                {t(
                  'You are also signed in on {count, plural, one {# other device} other {# other devices}}.',
                  { count: otherLogins },
                )}
              </p>
              <Button variant="secondary" className="justify-self-start">
                {t('Sign out other devices')}
              </Button>
            </IntentForm>
          )}
        </Card>
        {member.role !== 'customer' && (
          <Card title={t('Second factor')}>
            <p className="mb-4 text-muted">
              {member.hasSecondFactor
                ? t('Signing in takes your password and a code from your phone.')
                : t('Signing in takes only your password. Add a code from your phone.')}
            </p>
            <ButtonLink to="/admin/second-factor" variant="secondary">
              {t('Manage your second factor')}
            </ButtonLink>
          </Card>
        )}
        {canBeDeleted && (
          <Card title={t('Delete your account')}>
            <p className="mb-4 text-muted">
              {t(
                'Your details, saved addresses and cart are deleted. The shop keeps your orders for its books.',
              )}
            </p>
            <ConfirmForm intent="deleteAccount" label={t('Delete account')}>
              <p>{t('This cannot be undone.')}</p>
              <PasswordField label={t('Your password')} />
            </ConfirmForm>
          </Card>
        )}
      </div>
    </AccountFrame>
  )
}
