import iconv from 'iconv-lite'
import { describe, expect, test } from 'vitest'
import { MAX_FILE_BYTES } from './limits'
import { readCatalogFile } from './read-catalog-file'

const SHOP = { currency: 'EUR', digits: 2, now: new Date('2030-06-15T12:00:00Z') }

async function read(file, options = {}, shop = SHOP) {
  const { format, products, notes } = await readCatalogFile(Buffer.from(file), options, shop)
  return { format, products, ...notes.list() }
}

describe('a file as people save it', () => {
  const TABLE = [
    ['Handle', 'Title', 'Body (HTML)', 'Option1 Name', 'Option1 Value', 'Variant Price'],
    ['café', 'Café “Noir”', '<p>Rich,\n"dark"</p>', 'Size', '1,2 kg', '12.50'],
    ['café', '', '', '', '1,5 kg', '1299.00'],
  ]
  const quote = (cell) => (/[",;\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)
  const write = (rows = TABLE, delimiter = ',') =>
    rows.map((row) => row.map(quote).join(delimiter)).join('\n') + '\n'
  const withPrices = (...prices) => TABLE.map((row, i) => (i ? row.with(5, prices[i - 1]) : row))

  test.each(
    Object.entries({
      plain: write(),
      'a byte-order mark': '\uFEFF' + write(),
      'blanks before the byte-order mark': '\n\t\uFEFF' + write(),
      'UTF-16 with tabs': iconv.encode(write(TABLE, '\t'), 'utf-16le', { addBOM: true }),
      'big-endian UTF-16': iconv.encode(write(), 'utf-16be', { addBOM: true }),
      'unmarked UTF-16': iconv.encode(write(), 'utf-16le'),
      'Windows-1252': iconv.encode(write(), 'windows-1252'),
      'decomposed accents': write().normalize('NFD'),
      'Windows line ends': write().replaceAll('\n', '\r\n'),
      'old Mac line ends': write().replaceAll('\n', '\r'),
      'mixed line ends': write().replace('\n', '\r\n').trimEnd(),
      'semicolons and decimal commas': write(withPrices('12,50', '1.299,00'), ';'),
      'currency signs': write(withPrices('12,50 €', 'EUR 1,299.00')),
      'spaces after commas': write(TABLE, ', '),
      'a separator hint': 'sep=;\n' + write(TABLE, ';'),
      'title rows': write([['Spring range, final', '', ''], [], ...TABLE]),
      'blank rows': write([TABLE[0], [], TABLE[1], ['  '], ['', '', ''], TABLE[2], []]),
      'a repeated header': write([TABLE[0], TABLE[1], TABLE[0], TABLE[2]]),
      'loud headers': write([TABLE[0].map((name) => ` ${name.toUpperCase()} `), ...TABLE.slice(1)]),
      'reversed columns': write(TABLE.map((row) => row.toReversed())),
      'short rows': write([[...TABLE[0], 'Vendor', 'Tags'], ...TABLE.slice(1)]),
      'a NUL after a text': write().replace('Size', 'Size\0'),
    }),
  )('%s', async (_, file) => {
    const { products, skipped } = await read(file)
    expect(skipped).toEqual([])
    expect(products[0].describe('')).toBe('<p>Rich,\n"dark"</p>')
    expect(products).toMatchObject([
      {
        handle: 'café',
        name: 'Café “Noir”',
        optionNames: ['Size'],
        variants: [
          { optionValues: ['1,2 kg'], price: 1250 },
          { optionValues: ['1,5 kg'], price: 129900 },
        ],
      },
    ])
  })

  test('an inch mark in a bare cell is text', async () => {
    const { products } = await read('Name,Regular price\nPizza 12" thin,9\n')
    expect(products[0].name).toBe('Pizza 12" thin')
  })

  test('a row of totals is no product', async () => {
    expect(await read('Title,Handle,Price\nTotal,total,5\nTotal,,5\n')).toMatchObject({
      products: [{ handle: 'total' }],
      skipped: [{ row: 3, reason: 'It looks like a row of totals.' }],
    })
  })

  test('rows are numbered as a spreadsheet numbers them', async () => {
    const file = 'Stock list\n\nName,Regular price\n"Two\nlines",1\n\nMug,free\nCup,12,50\n'
    expect((await read(file)).skipped).toEqual([
      { row: 6, reason: expect.stringContaining('Regular price “free” is not an amount') },
      { row: 7, reason: expect.stringContaining('more cells than the header') },
    ])
  })
})

describe('a file that cannot be read', () => {
  const CYRILLIC = iconv.encode('Name,Regular price\nЧайник,5\n', 'windows-1251')
  const strayByte = Buffer.concat([Buffer.from('Name,Price\nCrème brûlée,5\nNo'), Buffer.of(0xeb)])

  test.each([
    ['an .xlsx workbook', 'PK\x03\x04\x14\0', /Save As > CSV UTF-8/],
    ['an .xls workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /Save As > CSV UTF-8/],
    ['a picture', Buffer.from('89504e470d0a1a0a0000000d4948445200000001', 'hex'), /not a text/],
    ['nothing', ' \n\n', /is empty/],
    ['a header alone', 'Handle,Title,Variant Price\n', /no rows below/],
    ['another code page', CYRILLIC, /Line 2 is not in UTF-8/],
    ['two encodings', strayByte, /looks like UTF-8, but line 3/],
    ['a file cut short', 'Name,Price\nMug,5\n"Cup', /Row 3 has a quotation mark/],
    ['a lost quote', 'Name,Price\n"Mug,5\n"Cup",6\n', /Row 2 has a quotation mark/],
    ['one column twice', 'Name,Price,Regular price\nMug,5,6', /all stand for “Regular price”/],
    ['too many bytes', Buffer.alloc(MAX_FILE_BYTES + 1), /larger than 50 MB/],
  ])('%s', (_, file, message) => expect(read(file)).rejects.toThrow(message))

  test('a code page is read once it is named, and a guess is owned up to', async () => {
    expect((await read(CYRILLIC, { encoding: 'windows-1251' })).products[0].name).toBe('Чайник')
    const { warnings } = await read(iconv.encode('Name,Price\nCafé,5', 'windows-1252'))
    expect(warnings).toEqual([expect.stringContaining('read as Windows-1252')])
  })
})

describe('headers in another language', () => {
  const GERMAN = 'Export\nID;Typ;Name;Regulärer Preis;Lager\n7;simple;Becher, blau;4,50;3\n'

  test('are named', async () => {
    await expect(read(GERMAN)).rejects.toMatchObject({
      option: 'columns',
      message: expect.stringContaining('not recognised: “Typ”, “Regulärer Preis”, “Lager”.'),
    })
  })

  test('are named even if not one is known', () =>
    expect(read('Список\nИмя;Цена\nЧай, чёрный, 1 кг;5\nКофе;6\n')).rejects.toThrow(
      '“Имя”, “Цена”',
    ))

  test('can be mapped or left out', async () => {
    const columns = [
      ['regulärer preis', 'Regular price'],
      ['Typ', ''],
    ]
    expect(await read(GERMAN, { columns })).toMatchObject({
      format: 'woocommerce',
      products: [{ foreignId: '7', name: 'Becher, blau', variants: [{ regularPrice: 450 }] }],
      warnings: ['These columns were not recognised: “Lager”. They are left out.'],
    })
  })

  test('a mistyped mapping is refused', async () => {
    await expect(read(GERMAN, { columns: [['Preis', 'Price']] })).rejects.toThrow(
      'no column “Preis”',
    )
    await expect(read(GERMAN, { columns: [['Lager', 'Stok']] })).rejects.toThrow('read as “Stok”')
  })
})

describe('separators in prices', () => {
  const readPrices = async (prices, options, shop) => {
    const file = ['Name;Price', ...prices.map((price, index) => `P${index};${price}`)].join('\n')
    const { products, ...notes } = await read(file, options, shop)
    return { prices: products.map(({ variants }) => variants[0].regularPrice), ...notes }
  }

  test('each clear price is read by itself', async () => {
    const { prices } = await readPrices(['12,50', '1.299,00', '1,299.00'])
    expect(prices).toEqual([1250, 129900, 129900])
  })

  test.each([[['1,800']], [['1,800', '12,50']], [['1,800', '12,50', '12.50']]])(
    '1,800 in %j gets a message',
    async (cells) => {
      expect((await readPrices(cells)).skipped).toEqual([
        { row: 2, reason: expect.stringContaining('“1,800” could mean 1800 or 1.8') },
      ])
    },
  )

  test('the other prices, the currency or the merchant can settle it', async () => {
    expect((await readPrices(['1,800', '12.50'])).prices).toEqual([180000, 1250])
    expect((await readPrices(['1,800'], {}, { ...SHOP, digits: 0 })).prices).toEqual([1800])
    expect((await readPrices(['1,800'], { decimalMark: ',' })).prices).toEqual([180])
  })

  test('the sign of another currency is pointed out', async () => {
    expect((await readPrices(['£5', '€5', '£6'])).warnings).toEqual([
      expect.stringContaining('Rows 2, 4: Prices marked “£” are read as EUR'),
    ])
  })
})
