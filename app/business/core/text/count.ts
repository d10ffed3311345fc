/** `1 item`, `1,200 items`: for nouns whose plural adds an s. Without a noun, `1,200`. */
export function formatCount(count: number, noun?: string): string {
  const number = count.toLocaleString('en')
  return noun ? `${number} ${noun}${count === 1 ? '' : 's'}` : number
}
