import { createContext } from 'react'

/** The response's nonce on the server. Browsers hide it from scripts, so there it is empty. */
export const NonceContext = createContext('')
