import { findBrowser } from './browser'

/** Before the workers start: one would otherwise launch the browser while another unpacks it. */
export default async function unpackBrowser() {
  await findBrowser()
}
