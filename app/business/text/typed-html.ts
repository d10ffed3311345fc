// Staff type either plain text or HTML into one box. What is stored is always sanitised HTML.
const TAG = /<\/?[a-z][a-z0-9]*(\s[^<>]*)?\/?>/i

function toParagraphs(text: string): string {
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .split(/\n\s*\n/)
    .filter((paragraph) => paragraph.trim())
    .map((paragraph) => `<p>${paragraph.trim().replaceAll('\n', '<br />')}</p>`)
    .join('\n')
}

export async function toSafeHtml(typed: string): Promise<string> {
  const { sanitizeHtml } = await import('../catalog/sanitize-html')
  return sanitizeHtml(TAG.test(typed) ? typed : toParagraphs(typed))
}

/** Plain text again where that loses nothing, so that no one has to edit tags they did not write. */
export function toEditableText(html: string): string {
  const text = html
    .replaceAll('</p>\n<p>', '\n\n')
    .replace(/^<p>|<\/p>$/g, '')
    .replaceAll('<br />', '\n')
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replaceAll('&amp;', '&')
  return !TAG.test(text) && toParagraphs(text) === html ? text : html
}
