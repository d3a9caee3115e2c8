import { requireMethods } from '../classes/require-methods'
import { foldM } from '../combinators/foldable'
import type { Functor, Monad, Traversable, Type, Types } from '../index'
import { readonlyArray } from '../instances/array'
import type { Conversions } from './conversion'
import { ConversionError } from './error'
import { advance, emptyStack, isStep, type Instruction, type Stack } from './routes/program'
import { readSteps } from './routes/read-steps'
import { routerOf } from './routes/router'
import type { Converter, ConverterIn } from './types/converter'
import type { ConversionSteps } from './types/steps'

/** The run time handles every value as `unknown`. That a route ends in the tag's type is what the steps' types promise. */
const asDeclared = (value: unknown): never => value as never

/** A converter for the graph `G`, from an implementation of each of its steps. */
export const converter = <G = Conversions>(steps: ConversionSteps<G>): Converter<G> => {
  const all = readSteps(steps)
  const effectful = all.find((step) => step.hasEffect)
  if (effectful) throw new ConversionError(`${effectful.key} needs a monad: use converterIn`)
  const { programTo, route } = routerOf(all)

  const to = (tag: unknown): ((value: unknown) => unknown) => {
    const programFor = programTo(tag)
    return (value) => programFor(value).reduce(advance, emptyStack).top
  }
  const lift = <H extends Types>(functor: Functor<H>, tag: unknown) => {
    requireMethods('lift', functor, 'map')
    const convert = to(tag)
    return (values: Type<H, [unknown]>) => functor.map(convert, values)
  }
  return asDeclared({ to, lift, route })
}

/** A converter whose steps may have effects in a monad: `converterIn(monad)(steps)`. */
export const converterIn = <F extends Types>(
  monad: Monad<F>,
): (<G = Conversions>(steps: ConversionSteps<G, F>) => ConverterIn<F, G>) => {
  requireMethods('converterIn', monad, 'of', 'map', 'chain')
  const fold = foldM(readonlyArray, monad)
  const perform = (stack: Stack, instruction: Instruction): Type<F, [Stack]> => {
    if (!isStep(instruction) || !instruction.hasEffect) return monad.of(advance(stack, instruction))
    const effect: Type<F, [unknown]> = asDeclared(instruction.run(stack.top))
    return monad.map((top): Stack => ({ top, below: stack.below }), effect)
  }
  const run = (program: readonly Instruction[]): Type<F, [unknown]> =>
    monad.map((stack) => stack.top, fold(perform, emptyStack, program))

  return (steps) => {
    const { programTo, route } = routerOf(readSteps(steps))
    const to = (tag: unknown) => {
      const programFor = programTo(tag)
      return (value: unknown) => run(programFor(value))
    }
    const lift = <H extends Types>(traversable: Traversable<H>, tag: unknown) => {
      requireMethods('lift', traversable, 'map', 'traverse')
      const programFor = programTo(tag)
      // All are planned first, so that a value with no route throws before any effect has started.
      return (values: Type<H, [unknown]>) => traversable.traverse(monad, run, traversable.map(programFor, values))
    }
    return asDeclared({ to, lift, route })
  }
}
