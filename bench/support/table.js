export const count = (number) => Math.round(number).toLocaleString('en')

export const ratio = (ours, theirs) => (ours / theirs).toPrecision(3)

export const duration = (milliseconds) =>
  milliseconds >= 1 ? `${Number(milliseconds.toPrecision(3))} ms` : `${Number((milliseconds * 1000).toPrecision(3))} µs`

/** Prints rows as a Markdown table under a heading. The first row is the header. */
export const table = (title, rows) => {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => String(row[column] ?? '').length)))
  const line = (row) => `| ${widths.map((width, column) => String(row[column] ?? '').padEnd(width)).join(' | ')} |`
  const rule = widths.map((width) => '-'.repeat(width))
  console.log(`\n${title}\n\n${[rows[0], rule, ...rows.slice(1)].map(line).join('\n')}`)
}
