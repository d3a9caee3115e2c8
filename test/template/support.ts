import { TemplateError } from 'hkt-land/template'

/** The `TemplateError` that `act` throws, or `undefined` if it returns. */
export const errorOf = (act) => {
  try {
    act()
  } catch (error) {
    if (error instanceof TemplateError) return error
    throw error
  }
}

/** The words of that error, between its placeholder and its position. */
export const faultOf = (act) => {
  const error = errorOf(act)
  return error?.message.slice(`Error in ${error.placeholder}: `.length).replace(/ \(line \d+, column \d+\)$/, '')
}
