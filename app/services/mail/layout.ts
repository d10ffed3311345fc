// Mail programs drop style sheets, so every style is written on its element.
import { findTranslator } from '~/business/core/language/languages'
import type { Translator } from '~/business/core/language/translator'
import type { Letter, Letterhead, MailBlock } from '~/business/core/ports/mailer'

const LOGO_BOX = { width: 240, height: 56 }

const STYLES = {
  page: 'margin:0;padding:24px 12px;background:#f5f5f5;color:#1c1b22;font:16px/1.5 system-ui,sans-serif',
  card: 'max-width:560px;margin:0 auto;padding:24px;background:#fff;border-radius:12px;overflow-wrap:anywhere',
  heading: 'margin:0 0 16px;font-size:22px',
  logo: 'vertical-align:middle;margin-right:12px',
  button:
    'display:inline-block;padding:10px 20px;border-radius:8px;font-weight:600;text-decoration:none',
  table: 'width:100%;border-collapse:collapse',
  label: 'padding:8px 16px 8px 0;border-top:1px solid #e5e2da',
  value: 'padding:8px 0;border-top:1px solid #e5e2da;text-align:right;white-space:nowrap',
}

export function toText({ body, from, language }: Letter): string {
  const t = findTranslator(language)
  return [...body.map((block) => writeText(block, t)), `-- \n${from.name}\n`].join('\n\n')
}

function writeText(block: MailBlock, t: Translator): string {
  if ('text' in block) return block.text
  if ('url' in block) return `${t('{name}:', { name: block.label })}\n${block.url}`
  return block.rows.map(([name, value]) => t('{name}: {value}', { name, value })).join('\n')
}

export function toHtml({ body, from, subject, language, letterhead }: Letter): string {
  return `<!DOCTYPE html>
<html lang="${escape(language)}">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${escape(subject)}</title></head>
<body style="${STYLES.page}"><div style="${STYLES.card};border-top:6px solid ${escape(letterhead.fill)}">
<h1 style="${STYLES.heading}">${writeHeading(from.name, letterhead)}</h1>
${body.map((block) => writeHtml(block, letterhead)).join('\n')}
</div></body>
</html>`
}

/** A mail program that loads no pictures shows the name in the logo's place. */
function writeHeading(name: string, { logo, showName }: Letterhead): string {
  if (!logo) return escape(name)
  const scale = Math.min(1, LOGO_BOX.width / logo.width, LOGO_BOX.height / logo.height)
  const size = `width="${Math.ceil(logo.width * scale)}" height="${Math.ceil(logo.height * scale)}"`
  const [alt, beside] = showName ? ['', name] : [name, '']
  return `<img src="${escape(logo.src)}" alt="${escape(alt)}" ${size} style="${STYLES.logo}">${escape(beside)}`
}

function writeHtml(block: MailBlock, { fill, onFill }: Letterhead): string {
  if ('text' in block) return `<p>${escape(block.text).replaceAll('\n', '<br>')}</p>`
  if ('url' in block) {
    const style = escape(`${STYLES.button};background:${fill};color:${onFill}`)
    return `<p><a href="${escape(block.url)}" style="${style}">${escape(block.label)}</a></p>`
  }
  const rows = block.rows.map(
    ([label, value]) =>
      `<tr><td style="${STYLES.label}">${escape(label)}</td><td style="${STYLES.value}">${escape(value)}</td></tr>`,
  )
  return `<table style="${STYLES.table}">${rows.join('\n')}</table>`
}

function escape(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
}
