// The app registers nothing. Importing the instance is enough.
import { result } from 'example-neverthrow-instances'
import { traverse } from 'hkt-land'
import { array } from 'hkt-land/instances'
import { err, ok, type Result } from 'neverthrow'

const parsePort = (text: string): Result<number, string> =>
  /^\d+$/.test(text) ? ok(Number(text)) : err(`${text} is not a port`)

export const parsePorts = (line: string) => traverse(array, result)(parsePort, line.split(','))

console.log(parsePorts('80,443'))
console.log(parsePorts('80,http'))
