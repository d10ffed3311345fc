import { describe, expect, test } from 'vitest'
import { NotFound, NotSignedIn, OutOfStock } from '~/business/core/errors'
import { ENGLISH } from '~/business/core/language/translator'
import { failure, InputError, success } from '~/compose'
import { createCookies } from './cookies'
import {
  actionResponse,
  loaderResponse,
  loaderResponseOrRedirect,
  loaderResponseOrThrow,
  toLocalPath,
} from './responses'

function makeArgs(form = {}) {
  const [reported, sent] = [[], []]
  const cookies = createCookies('', { secret: 'secret', secure: true }, (cookie) =>
    sent.push(cookie),
  )
  const visit = {
    id: 'request-7',
    form,
    cookies,
    getTranslator: () => ENGLISH,
    report: (error) => reported.push(error),
    forgetContext() {},
  }
  return {
    request: new Request('http://shop/here?a=1'),
    params: {},
    context: { visit },
    reported,
    sent,
  }
}

function thrownBy(work) {
  try {
    work()
  } catch (thrown) {
    return thrown
  }
  throw new Error('Nothing was thrown')
}

describe('loaders', () => {
  const missing = failure([new NotFound('Gone')])

  test('each helper takes a failure its own way', async () => {
    const kept = loaderResponse(missing, makeArgs())
    expect([kept.status, await kept.json()]).toEqual([
      404,
      { success: false, errors: [{ name: 'NotFound', message: 'Gone', path: [] }] },
    ])
    expect(thrownBy(() => loaderResponseOrThrow(missing, makeArgs())).status).toBe(404)
    expect(
      thrownBy(() => loaderResponseOrRedirect(missing, makeArgs(), '/cart')).headers.get(
        'location',
      ),
    ).toBe('/cart')
  })

  test('a guest is sent to sign in, and back again', () => {
    const response = thrownBy(() =>
      loaderResponseOrThrow(failure([new NotSignedIn('Who?')]), makeArgs()),
    )
    expect(response.headers.get('location')).toBe('/account/sign-in?next=%2Fhere%3Fa%3D1')
  })

  test('an unexpected error is logged, shown only as the request’s id, and never redirected away', async () => {
    const [args, error] = [makeArgs(), new Error('table Order is locked')]
    const response = thrownBy(() =>
      loaderResponseOrRedirect(failure([new NotFound('Gone'), error]), args, '/cart'),
    )
    const body = await response.text()

    expect([response.status, args.reported]).toEqual([500, [error]])
    expect(body).toContain('request-7')
    expect(body).not.toContain('locked')
  })
})

describe('actions', () => {
  test('a refusal keeps what was typed, but no password or file', async () => {
    const args = makeArgs({
      intent: 'x',
      address: { city: 'Bonn' },
      newPassword: 'secret',
      file: new Blob([]),
    })
    const response = actionResponse(failure([new InputError('No', ['address', 'name'])]), args)
    expect([response.status, (await response.json()).values]).toEqual([
      422,
      { intent: 'x', address: { city: 'Bonn' } },
    ])
    expect(actionResponse(failure([new OutOfStock('None')]), args).status).toBe(409)
  })

  test('a success sets its cookies and redirects, in any script', () => {
    const args = makeArgs()
    const response = actionResponse(success('чай'), args, {
      cookies: () => ({ cart: 'abc' }),
      redirectTo: (slug) => `/products/${slug}`,
    })
    expect([response.status, response.headers.get('location')]).toEqual([
      303,
      '/products/%D1%87%D0%B0%D0%B9',
    ])
    expect(args.sent).toEqual([
      expect.stringMatching(/^cart=abc\..+; HttpOnly; Secure; SameSite=Lax$/),
    ])
  })
})

test('a backslash in a redirect cannot pass for a second slash', () => {
  const response = actionResponse(success({}), makeArgs(), { redirectTo: '/\\a.example' })
  expect(response.headers.get('Location')).toBe('/%5Ca.example')
})

test('only a local path is followed', () => {
  expect(toLocalPath('/orders?page=2', '/')).toBe('/orders?page=2')
  for (const path of [
    '//a.example',
    '/\\a.example',
    '/\t/a.example',
    '/.//a.example',
    'https://a.example',
    'javascript:1',
    ['/a'],
    undefined,
  ]) {
    expect(toLocalPath(path, '/home')).toBe('/home')
  }
})
