// The JSON API of a shop in this process, over a real socket.
import { once } from 'node:events'
import { expect, onTestFinished } from 'vitest'
import { changeKeys } from '~/business/admin/keys'
import { createApp } from '~/server/http/create-app'
import { adminRoutes } from '~/web/api/admin/table'
import { Failure } from '~/web/api/replies'
import { apiRoutes } from '~/web/api/table'
import { createShop, ok } from './shop'

const NO_PAGES = {
  build: () => Promise.reject(new Error('These tests have no pages.')),
  serveFiles: (_request, _response, next) => next(),
  hotReload: false,
}

/** A schema drops the fields that it does not know, so this also finds those. */
function expectExactly(schema, value) {
  expect(schema.encode(schema.parse(value))).toEqual(value)
}

export async function createApi(options = {}) {
  const shop = await createShop(options)
  const server = (await createApp(shop, NO_PAGES)).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  const url = `http://127.0.0.1:${server.address().port}`

  /** Checks every reply against its schema. */
  async function send(method, path, init = {}) {
    const response = await fetch(url + path, { method, ...init })
    expect(response.headers.get('content-type')).toBe('application/json; charset=utf-8')
    const body = await response.json()
    if (response.status === 200) {
      const { reply } = Object.values({ ...apiRoutes, ...adminRoutes }).find(
        (route) =>
          route.method === method &&
          new RegExp(`^${route.path.replace(/{\w+}/, '[^/]+')}/?($|\\?)`).test(path),
      )
      expect(body).toEqual({ success: true, data: expect.anything(), errors: [] })
      expectExactly(reply, body.data)
    } else expectExactly(Failure, body)
    return { status: response.status, headers: response.headers, ...body }
  }

  const get = (path, init = {}) => send('GET', path, init)
  const post = (path, fields = undefined) => send('POST', path, { body: JSON.stringify(fields) })

  /** A client of the admin API. Its paths follow `/api/admin`. */
  function withKey(token) {
    const authorization = `Bearer ${token}`
    return {
      token,
      get: (path) => get(`/api/admin${path}`, { headers: { authorization } }),
      post: (path, fields, headers = {}) =>
        send('POST', `/api/admin${path}`, {
          body: JSON.stringify(fields),
          headers: { authorization, ...headers },
        }),
    }
  }

  async function addKey(access = 'write', name = 'Warehouse') {
    const made = await ok(changeKeys({ intent: 'create', name, access }, await shop.asSystem()))
    return withKey('token' in made && made.token)
  }

  return { shop, url, send, get, post, withKey, addKey }
}
