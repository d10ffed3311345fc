import type { ActionFunctionArgs, LoaderFunctionArgs, MetaFunction } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { changeAddressBook, getAddressBook } from '~/business/accounts'
import { AccountFrame } from '~/ui/account/account-frame'
import { AddressCard } from '~/ui/account/address-card'
import { Button } from '~/ui/button'
import { Card } from '~/ui/card'
import { AddressFields } from '~/ui/checkout/address-fields'
import { EmptyState } from '~/ui/empty-state'
import { IntentForm } from '~/ui/form/intent-form'
import { describePage } from '~/ui/layout/describe-page'
import { say, useTranslator } from '~/ui/translate'
import {
  actionResponse,
  contextFrom,
  formFrom,
  loaderResponseOrThrow,
  sentAddressesFrom,
} from '~/web'

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(
    await getAddressBook(sentAddressesFrom(args), await contextFrom(args)),
    args,
  )

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await changeAddressBook(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: ({ intent }) => `/account/addresses?done=${intent}`,
  })

export const meta: MetaFunction = ({ matches }) =>
  describePage(matches, { title: say('Your addresses') })

const CONFIRMATIONS = new Map([
  ['add', say('The address is saved.')],
  ['update', say('The address is changed.')],
  ['remove', say('The address is removed.')],
])

export default function AddressesPage() {
  const t = useTranslator()
  const { addresses, ...choices } = useLoaderData<typeof loader>()
  return (
    <AccountFrame confirmations={CONFIRMATIONS}>
      <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-2">
        <div className="grid grid-cols-1 gap-4">
          {addresses.map((saved) => (
            <AddressCard key={saved.id} {...saved} choices={choices} />
          ))}
          {addresses.length === 0 && (
            <EmptyState icon="truck" title={t('No saved addresses')}>
              {t('Save one, and pick it at checkout with a click.')}
            </EmptyState>
          )}
        </div>
        <Card title={t('Add an address')}>
          <IntentForm intent="add" resetOnSuccess>
            <AddressFields key={addresses.length} {...choices} />
            <Button className="justify-self-start">{t('Save address')}</Button>
          </IntentForm>
        </Card>
      </div>
    </AccountFrame>
  )
}
