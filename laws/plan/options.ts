import type { TypeClass, UriOf } from '../../src/classes/type-class'
import type { WhenOpen } from '../../src/kinds/arity'
import type { Kind } from '../../src/kinds/kind'
import type { Five, Slot } from '../../src/kinds/positions'
import type { Inferred } from '../../src/kinds/slots'
import type { Variance } from '../../src/kinds/variance'
import type { Algebra, AlgebraName, OptionalAlgebraName } from '../define/algebra'
import type { AnyArbitrary, Arbitrary } from '../generate/arbitrary'
import type { ElementFamily } from '../generate/families'

type Binary<T> = (a: T, b: never) => unknown

/** The type that a Setoid or a Semigroup is for. */
type PlainValue<Instance> = Instance extends { concat: Binary<infer T> }
  ? T
  : Instance extends { equals: Binary<infer T> }
    ? T
    : unknown

/** Any value of the type that an instance is for, or `unknown` if its type does not say. */
export type ValueOf<Instance> = 'URI' extends keyof Instance
  ? Instance extends TypeClass<infer F>
    ? WhenOpen<F, Kind<F, Anything>, Kind<F, [Loose<F, 5>, Loose<F, 4>, Loose<F, 3>, Loose<F, 2>, Loose<F, 1>]>>
    : unknown
  : Form<Instance> extends 'plain'
    ? PlainValue<Instance>
    : unknown

// An input is `any` and not `never`, so that `observe` can call a generated function that has no annotation.
type Loose<F, At extends Slot> = Variance<F, At> extends 'out' ? unknown : Anything
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Anything = any

type PlainMethod = 'equals' | 'concat'
type ConstructorMethod = 'URI' | 'map' | 'compose' | 'filter' | 'contramap' | 'reduce'

type Has<Instance, Method> = [keyof Instance & Method] extends [never] ? 'no' : 'yes'

/** Which form of `arbitrary` suits an instance, going by the names of its methods. */
type Form<Instance> = {
  yes: { yes: 'either'; no: 'plain' }
  no: { yes: 'constructor'; no: 'either' }
}[Has<Instance, PlainMethod>][Has<Instance, ConstructorMethod>]

type FromElements<Value, Element> = (first: Arbitrary<Element>, second: Arbitrary<Element>) => AnyArbitrary<Value>

// A conditional type and not a lookup, because `Value` can be inferred through the one and not the other.
type ArbitraryIn<Wanted, Value, Element> = Wanted extends 'plain'
  ? AnyArbitrary<Value>
  : Wanted extends 'constructor'
    ? FromElements<Value, Element>
    : AnyArbitrary<Value> | FromElements<Value, Element>

/** What `observe` takes. The methods may give any value of the type, however narrow the arbitrary is. */
type Observed<Instance, Value> =
  Form<Instance> extends 'plain'
    ? unknown extends PlainValue<Instance>
      ? Value
      : PlainValue<Instance>
    : Rebuilt<Instance, Value>

type Rebuilt<Instance, Value> = [UriOf<Instance>] extends [never]
  ? Value
  : Inferred<UriOf<Instance>, Value> extends infer Args extends Five
    ? Kind<UriOf<Instance>, Args>
    : Value

/** Inputs for one law, by the names in its equation. Those left out are generated. A `BrokenLaw` is one too. */
export interface LawExample {
  /** Such as `'Functor.identity'`. */
  readonly law: string
  readonly inputs: Readonly<Record<string, unknown>>
}

/** The options of `checkLaws`, `assertLaws` and `lawTests`. */
export interface LawOptions<Instance = object, Value = ValueOf<Instance>, View = Value, Element = unknown> {
  /**
   * Generates values of the type. For a plain type, an Arbitrary. For a constructor, a function that makes one from
   * generators for the last type argument and the one before it: `(value) => fc.array(value)`.
   */
  readonly arbitrary: ArbitraryIn<Form<Instance>, Value, NoInfer<Element>>

  /** The algebras to check, with their parents. Default: the Static Land laws that the instance has the methods for. */
  readonly algebras?: readonly (AlgebraName | OptionalAlgebraName | Algebra)[]

  /**
   * Turns a function, a task or an opaque value into plain data, or a promise of it. `input` is an integer from 0 to
   * 99, the same for both sides. Default: values are compared as they are.
   */
  readonly observe?: (value: Observed<Instance, Value>, input: number) => View | PromiseLike<View>

  /** Compares two observed values. Default: structural equality. */
  readonly equals?: (a: NoInfer<View>, b: NoInfer<View>) => boolean | PromiseLike<boolean>

  /** What containers hold and functions return. Default: integers and awkward values, such as null and thenables. */
  readonly elements?: AnyArbitrary<Element>

  /** Families of the default elements to leave out, such as `['-0']`. The rest are kept. Default: none. */
  readonly without?: readonly ElementFamily[]

  /** Inputs to try before the generated ones, such as an earlier counterexample. Default: none. */
  readonly examples?: readonly LawExample[]

  /** Laws to leave out, such as `'Monad.leftIdentity'`, or algebras whose own laws to leave out. Default: none. */
  readonly skip?: readonly string[]

  /** How many times to try each law. Default: 300; 800 with fewer than six laws; 100 if `observe` is asynchronous. */
  readonly runs?: number

  /** Milliseconds after which a law gets no more runs. Default: 1500, or no limit if `runs` is given. */
  readonly budget?: number

  /** Replays an earlier check. Default: fast-check's global `seed`, or else a random one, which the report gives. */
  readonly seed?: number

  /** How many milliseconds each law waits for any one value to settle. Default: 2000. */
  readonly timeout?: number
}
