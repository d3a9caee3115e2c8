/** A place in a text. Both count from zero, and the column counts UTF-16 code units. */
export interface Position {
  line: number
  column: number
}

/** The index of the last of the ascending numbers that is at most `value`. */
const lastAtMost = (ascending: readonly number[], value: number): number => {
  let low = 0
  for (let high = ascending.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1
    if ((ascending[middle] ?? Infinity) <= value) low = middle
    else high = middle - 1
  }
  return low
}

/** Finds lines and columns in a text whose lines end in LF, CRLF or CR. */
export class Lines {
  private readonly starts = [0]

  constructor(private readonly text: string) {
    for (const lineEnd = /\r\n?|\n/g; lineEnd.test(text);) this.starts.push(lineEnd.lastIndex)
  }

  positionOf(offset: number): Position {
    const line = lastAtMost(this.starts, offset)
    return { line, column: offset - (this.starts[line] ?? 0) }
  }

  /** A line without its end. */
  textOf(line: number): string {
    let end = this.starts[line + 1] ?? this.text.length
    const start = this.starts[line] ?? end
    while (end > start && '\r\n'.includes(this.text.charAt(end - 1))) end--
    return this.text.slice(start, end)
  }
}
