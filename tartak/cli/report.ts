import type { Problem } from '../diagnostics/catalogue'
import { locate } from '../diagnostics/diagnostic'
import type { Module } from '../resolve/modules'
import { shown } from './disk'

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

export const reportIn = (name: string, text: string, problems: readonly Problem[]): void => {
  for (const { file, line, column, severity, code, message, frame } of locate(problems, name, text))
    console.error(`${file}:${line}:${column}: ${severity} ${code}: ${message}\n${frame}\n`)
}

export const report = ({ path, text }: Module, problems: readonly Problem[]): void =>
  reportIn(shown(path), text, problems)

/** Reports a failure of the file system, and throws anything else. */
export const reportSystemError = (error: unknown): void => {
  if (!(error instanceof Error && 'syscall' in error)) throw error
  console.error(`tartak: ${error.message}`)
}
