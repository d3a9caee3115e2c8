// No file of this program imports the root, which is where the classes have their names.
import { array, arrayMonoid } from 'hkt-land/instances'

export const list = array
export const log = arrayMonoid<string>()
