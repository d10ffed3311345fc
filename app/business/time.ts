// In milliseconds.
export const MINUTE = 60_000
export const HOUR = 60 * MINUTE
export const DAY = 24 * HOUR

export function addTime(moment: Date, milliseconds: number): Date {
  return new Date(moment.getTime() + milliseconds)
}
