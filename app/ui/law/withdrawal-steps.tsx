import { useEffect, useRef, type ReactNode } from 'react'
import type { Statement } from '~/business/orders/withdrawals/statement'
import { Button } from '../button'
import { DateTime } from '../date-time'
import { IntentForm } from '../form/intent-form'
import { postIntent } from '../form/post-intent'
import { TextArea } from '../form/text-area'
import { TextField } from '../form/text-field'
import { Notice } from '../notice'
import { Sentence, useTranslator } from '../translate'

/** A confirmation that is refused comes back here, with what was typed. */
export function StatementForm({ name, contract, email, items }: Statement) {
  const t = useTranslator()
  return (
    <IntentForm intent={['reviewWithdrawal', 'confirmWithdrawal']}>
      <p className="text-muted">{t('You need no account, and need not give a reason.')}</p>
      <TextField name="name" label={t('Name')} autoComplete="name" defaultValue={name} required />
      <TextField
        name="contract"
        label={t('Order number')}
        hint={t(
          'It is in your confirmation. If you cannot find it, say what you ordered and when.',
        )}
        defaultValue={contract}
        required
      />
      <TextField
        name="email"
        type="email"
        label={t('Email')}
        hint={t('We send the receipt here. If you can, use the one that you ordered with.')}
        autoComplete="email"
        defaultValue={email}
        required
      />
      <TextArea
        name="items"
        label={t('Items (optional)')}
        hint={t('Leave this empty to withdraw from the whole order.')}
        rows={3}
        defaultValue={items}
      />
      <Button {...postIntent('reviewWithdrawal')}>{t('Continue')}</Button>
    </IntentForm>
  )
}

export function StatementReview({ name, contract, email, items }: Statement) {
  const t = useTranslator()
  const statement = { name, contract, email, items }
  return (
    <IntentForm intent={['confirmWithdrawal', 'editWithdrawal']}>
      <Focused>
        <Notice>{t('Nothing has been sent yet. Check this, then confirm it.')}</Notice>
      </Focused>
      <StatementText {...statement} />
      {Object.entries(statement).map(([field, value]) => (
        <input key={field} type="hidden" name={field} value={value} />
      ))}
      <Button {...postIntent('confirmWithdrawal')}>{t('Confirm withdrawal')}</Button>
      <Button {...postIntent('editWithdrawal')} variant="quiet">
        {t('Change')}
      </Button>
    </IntentForm>
  )
}

type ReceiptProps = Statement & { receivedAt: string; canSendMail: boolean }

export function StatementReceipt({ receivedAt, canSendMail, ...statement }: ReceiptProps) {
  const t = useTranslator()
  return (
    <>
      <Focused>
        <Notice tone="success">
          <p>
            <Sentence
              text="We received your withdrawal on <time></time>."
              values={{ time: <DateTime value={receivedAt} format="dateTime" /> }}
            />
          </p>
          <p className="wrap-anywhere">
            {canSendMail
              ? t('Your receipt goes to {email}.', { email: statement.email })
              : t('This shop cannot send email yet, so please print or save this page.')}
          </p>
        </Notice>
      </Focused>
      <StatementText {...statement} />
    </>
  )
}

function StatementText({ name, contract, email, items }: Statement) {
  const t = useTranslator()
  const lines = [
    t('Name: {name}', { name }),
    t('Order: {order}', { order: contract }),
    items ? t('Items: {items}', { items }) : t('Items: the whole order'),
    t('Email: {email}', { email }),
  ]
  return (
    <div className="grid gap-1 wrap-anywhere whitespace-pre-line">
      <p className="font-semibold">{t('I withdraw from this contract.')}</p>
      {lines.map((line) => (
        <p key={line}>{line}</p>
      ))}
    </div>
  )
}

/** A step replaces the button that led to it, and focus would be lost with that. */
function Focused({ children }: { children: ReactNode }) {
  const ref = useRef<HTMLDivElement>(null)
  useEffect(() => ref.current?.focus(), [])
  return (
    <div ref={ref} tabIndex={-1} className="outline-none">
      {children}
    </div>
  )
}
