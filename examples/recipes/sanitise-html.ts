import * as f from '@fieldgate/core'
import sanitizeHtml from 'sanitize-html'

const safeHtml = f.transform((html: string) =>
  sanitizeHtml(html, { allowedTags: ['a', 'em', 'p', 'strong'], allowedAttributes: { a: ['href'] } }),
)

// The length comes first, so that the sanitiser never sees a huge input.
export const comment = { body: f.string(f.maxLength(5000), safeHtml, f.trim()) }
