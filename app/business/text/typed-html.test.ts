import { expect, test } from 'vitest'
import { toEditableText, toSafeHtml } from './typed-html'

test('plain text becomes paragraphs, and is edited as it was typed', async () => {
  const typed = 'Write to <help@example.com>\nif 1 < 2 & "so on".\n\nThat is &amp; all.'
  const html = await toSafeHtml(typed)
  expect(html).toBe(
    '<p>Write to &lt;help@example.com&gt;<br />if 1 &lt; 2 &amp; "so on".</p>\n<p>That is &amp;amp; all.</p>',
  )
  expect(toEditableText(html)).toBe(typed)
})

test('HTML is sanitised, and is edited as HTML', async () => {
  const html = await toSafeHtml('<p onclick="x()">A <b>b</b></p><script>x()</script>')
  expect(html).toBe('<p>A <b>b</b></p>')
  expect(toEditableText(html)).toBe(html)
})

test('text about a tag does not turn into that tag on the next save', () => {
  expect(toEditableText('<p>&lt;b&gt;</p>')).toBe('<p>&lt;b&gt;</p>')
})
