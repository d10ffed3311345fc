import pino, { type Logger } from 'pino'
import type { Config } from './config'

export type { Logger }

/** JSON lines on standard error, which leaves standard output to the commands. */
export function createLogger(config: Config): Logger {
  return pino({ level: config.LOG_LEVEL }, pino.destination(2))
}
