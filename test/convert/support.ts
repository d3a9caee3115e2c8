export const tagged = (type, text = `${type}`) => ({ type, text })

const textOf = (value) => (Array.isArray(value) ? `[${value.map(textOf).join(' ')}]` : value.text)

/** A step that writes its result's tag after what it was given, so that a result tells its own route. */
export const step = (from, to, cost?) => ({ from, to, cost, convert: (value) => tagged(to, `${textOf(value)}>${to}`) })

/** `[move, [move, … inner]]` */
export const nested = (depth, inner) => Array.from({ length: depth }).reduce((value) => [tagged('move'), value], inner)
