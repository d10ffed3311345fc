import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { Validator } from '@seriousme/openapi-schema-validator'
import openapiTS, { astToString } from 'openapi-typescript'
import ts from 'typescript'
import { expect, onTestFinished, test } from 'vitest'
import { createApi } from '../support/api'

const fetchDocument = async (url) => (await fetch(`${url}/api/openapi.json`)).json()

function listTypeErrors(file) {
  const program = ts.createProgram([file], {
    strict: true,
    skipLibCheck: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
  })
  return ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
}

test('the document is valid OpenAPI 3.1, with the functions’ own input rules', async () => {
  const document = await fetchDocument((await createApi({ demo: false })).url)
  const validator = new Validator()
  expect(await validator.validate(document)).toEqual({ valid: true })
  expect(validator.version).toBe('3.1')

  const { requestBody } = document.paths['/api/carts/{token}'].post
  const [add] = requestBody.content['application/json'].schema.oneOf
  expect(add.required).toEqual(['intent', 'variantId'])
  expect(Object.keys(add.properties)).toEqual(['intent', 'variantId', 'quantity'])
  expect(add.properties.quantity).toMatchObject({ type: 'integer', minimum: 1, maximum: 9999 })
  const variant = document.paths['/api/admin/variants/{id}'].post.requestBody
  const [update] = variant.content['application/json'].schema.oneOf
  expect(update.properties.price.description).toContain('minor units')
  expect(JSON.stringify(document.webhooks['order.paid'])).toContain('schemas/OrderRecord')
  const { parameters } = document.paths['/api/products'].get
  expect(parameters).toMatchObject(
    'q asTyped category vendor option inStock minPrice maxPrice sort page'
      .split(' ')
      .map((name) => ({ name, in: 'query', required: false })),
  )
})

test('a client generated from the document compiles, and buys the T-shirt', async () => {
  const { url } = await createApi()
  mkdirSync('.cache', { recursive: true })
  const folder = mkdtempSync(resolve('.cache/api-client-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, 'shop-api.ts'), astToString(await openapiTS(await fetchDocument(url))))
  const client = join(folder, 'client.ts')
  copyFileSync('tests/fixtures/api-client.ts', client)

  expect(listTypeErrors(client)).toEqual([])
  const { buyShirt } = await import(client)
  expect(await buyShirt(url)).toMatchObject({
    status: 'paid',
    lines: [{ name: 'Magical T-Shirt', total: 809 }],
    totals: { total: 809 + 499 },
  })
})
