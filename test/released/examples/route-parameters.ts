// The parameters of a route, read from its text.
import assert from 'node:assert/strict'
import type { ComposeLeft, Match, Objects, Pipe, Strings, Tuples } from 'hkt-land/fn'
import { exact } from './support/exact'

type Params<Route> = Pipe<
  Route,
  [
    Strings.Split<'/'>,
    Tuples.Filter<Strings.StartsWith<'<'>>,
    Tuples.Map<ComposeLeft<[Strings.Trim<'<' | '>'>, Strings.Split<':'>]>>,
    Tuples.ToUnion,
    Objects.FromEntries,
    Objects.MapValues<Match<[Match.With<'string', string>, Match.With<'number', number>]>>,
  ]
>

const post = '/users/<id:string>/posts/<index:number>'

exact<Params<typeof post>, { id: string; index: number }>()
exact<Params<'/about'>, {}>()

const redirect = <Route extends string>(route: Route, params: Params<Route>): string =>
  Object.entries(params).reduce<string>(
    (path, [name, value]) => path.replace(new RegExp(`<${name}:\\w+>`), encodeURIComponent(String(value))),
    route,
  )

const location = redirect(post, { id: 'ada l', index: 3 })

// @ts-expect-error the index is a number
redirect(post, { id: 'ada', index: '3' })
// @ts-expect-error the index is missing
redirect(post, { id: 'ada' })

assert.equal(location, '/users/ada%20l/posts/3')
console.log(`${post} -> ${location}`)
