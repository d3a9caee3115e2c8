// The rows of a query, typed from its text. The query language is read by tartak/query.tartak.
import { exact } from './support/exact'
import type { rowOf } from './tartak/query.tartak.js'

interface Tables {
  users: { id: number; name: string; email: string | null; role: 'admin' | 'guest' }
  orders: { id: number; total: number }
}

type Row<Query extends string> = rowOf<Tables, Query>

exact<Row<'select * from orders'>, { id: number; total: number }>()
exact<Row<'select id, name as who from users'>, { id: number; who: string }>()

// A condition narrows the columns that it is about.
const admins = "select email, role from users where email is not null and role = 'admin'"
exact<Row<typeof admins>, { email: string; role: 'admin' }>()

// A slip shows in the type.
exact<Row<'select totl from orders'>, { totl: 'no column "totl"' }>()

const row: Row<typeof admins> = { email: 'root@example.com', role: 'admin' }
console.log(admins, '->', row)
