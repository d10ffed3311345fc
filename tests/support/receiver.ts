import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { Webhook } from 'standardwebhooks'
import { onTestFinished } from 'vitest'

/** A webhook's receiver on loopback. `answer` gives the status, and may take its time. */
export async function startReceiver(answer = async () => 204) {
  const requests = []
  const receiver = {
    answer,
    requests,
    /** Throws unless the library accepts every signature. */
    read: (secret) =>
      requests.map(({ body, headers }) => new Webhook(secret).verify(body, headers)),
  }
  const server = createServer(async (request, response) => {
    requests.push({ path: request.url, headers: request.headers, body: await text(request) })
    response.writeHead(await receiver.answer(), { location: '/elsewhere' }).end()
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  const { port } = server.address()
  return Object.assign(receiver, { port, url: `http://127.0.0.1:${port}/hooks` })
}
