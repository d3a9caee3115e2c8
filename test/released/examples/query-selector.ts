// A querySelector whose result type follows from the selector.
import assert from 'node:assert/strict'
import type { Call, ComposeLeft, Fn, Pipe, Strings, Tuples, Unions } from 'hkt-land/fn'
import { exact, typeOf } from './support/exact'

interface ElementOfTag extends Fn<string> {
  return: this['arg0'] extends keyof HTMLElementTagNameMap ? HTMLElementTagNameMap[this['arg0']] : Element
}

/** What stands in brackets may hold commas and spaces, and never names the selected tag. */
interface Without<Open extends string, Close extends string> extends Fn<string> {
  return: this['arg0'] extends `${infer Before}${Open}${string}${Close}${infer After}`
    ? Call<Without<Open, Close>, `${Before}.${After}`>
    : this['arg0']
}

/** The tag of `'nav > a.active'` is `'a'`. */
type TagOf = ComposeLeft<
  [Strings.Trim, Strings.Split<' ' | '>' | '+' | '~'>, Tuples.Last, Strings.Split<'.' | '#' | ':'>, Tuples.Head]
>

type Selected<Selector> = Pipe<
  Selector,
  [
    Without<'[', ']'>,
    Without<'(', ')'>,
    Strings.Split<','>,
    Tuples.Map<TagOf>,
    Tuples.ToUnion,
    Unions.Map<ElementOfTag>,
  ]
>

exact<Selected<'nav > a.active'>, HTMLAnchorElement>()
exact<Selected<'form input[name="a, b"]:not(.x, .y)'>, HTMLInputElement>()
exact<Selected<'img#logo, main>canvas'>, HTMLImageElement | HTMLCanvasElement>()
exact<Selected<'div .card'>, Element>()
exact<Selected<string>, Element>()

/** In a browser, `document` is one. */
interface Root {
  querySelector(selector: string): Element | null
}

function querySelector<Selector extends string>(root: Root, selector: Selector): Selected<Selector> | null
function querySelector(root: Root, selector: string): unknown {
  return root.querySelector(selector)
}

const emptyPage: Root = { querySelector: () => null }
const link = querySelector(emptyPage, 'nav > a.active')

typeOf(link).is<HTMLAnchorElement | null>()
// @ts-expect-error only a link has an href
export const missing = querySelector(emptyPage, 'nav > button')?.href

console.log(`nav > a.active links to ${link?.href ?? 'nothing on an empty page'}`)
assert.equal(link, null)
