/** For a test that uses one shop many times over. It takes away the triggers that would refuse. */
export async function shredInvoices({ write, database }) {
  await write(async (db) => {
    for (const table of ['InvoiceTax', 'Invoice']) {
      const trigger =
        database.provider === 'sqlite'
          ? `"${table}_refuse_delete"`
          : `"${table}_refuse_change" ON "${table}"`
      await db.$executeRawUnsafe(`DROP TRIGGER IF EXISTS ${trigger}`)
    }
    for (const table of [db.invoiceTax, db.invoice, db.invoiceSeries]) await table.deleteMany()
  })
}

/** The text of each page, with every kind of space as a plain one. */
export async function readPdf(data) {
  const { extractText, getDocumentProxy } = await import('unpdf')
  const { text } = await extractText(await getDocumentProxy(new Uint8Array(data)))
  return text.map((page) => page.replace(/\s+/g, ' '))
}
