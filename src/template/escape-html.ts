const entityOf = (code: number): string | undefined => {
  switch (code) {
    case 34:
      return '&quot;'
    case 38:
      return '&amp;'
    case 39:
      return '&#39;'
    case 60:
      return '&lt;'
    case 62:
      return '&gt;'
  }
}

/**
 * Replaces `& < > " '` by their entities. That suits the text of an element and a quoted attribute, but not a script,
 * a style or a URL.
 */
export const escapeHtml = (text: string): string => {
  // A loop, since `replace` would call back for each match.
  let escaped = ''
  let copied = 0
  for (let at = 0; at < text.length; at++) {
    const entity = entityOf(text.charCodeAt(at))
    if (entity) {
      escaped += text.slice(copied, at) + entity
      copied = at + 1
    }
  }
  return escaped + text.slice(copied)
}
