import { toPlainText } from './to-plain-text'

const BLOCK = /<\/?(?:p|div|h[2-6]|blockquote|pre|ul|ol|dl|table|figure|hr)\b[^>]*>/
const LINE_END = /<br \/>|<\/(?:li|dt|dd|tr|caption|figcaption)>/
const LINK = /<a [^>]*?href="((?:https?:|\/)[^"]*)"[^>]*>(.*?)<\/a>/gs
const NUMBERED_LIST = /<ol>((?:(?!<[ou]l>).)*?)<\/ol>/gs

function numberItems(_list: string, items: string): string {
  let number = 0
  return `<div>${items.replaceAll('<li>', () => `${(number += 1)}. `)}</div>`
}

/** Sanitised HTML as text that keeps its paragraphs, its lists and where its links lead. */
export function toParagraphs(sanitized: string, publicUrl: string): string[] {
  const spellOut = (_link: string, url: string, label: string): string =>
    label === url ? url : `${label} (${url.replace(/^\/(?!\/)/, `${publicUrl}/`)})`
  return sanitized
    .replace(LINK, spellOut)
    .replace(NUMBERED_LIST, numberItems)
    .replaceAll('<li>', '• ')
    .split(BLOCK)
    .map((block) => block.split(LINE_END).map(toPlainText).filter(Boolean).join('\n'))
    .filter(Boolean)
}
