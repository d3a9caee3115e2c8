import type { ProbedArity, Probes } from './arity'
import type { Fits, Same } from './compare'
import type { Guessed, NoOffer } from './inference'
import type { Kind } from './kind'
import type { Five, Nevers, Overlay, Slot } from './positions'
import type { ReadByEntry, Uris, UrisWithReader } from './registry'
import type { Slots } from './slots'
import type { Empties, Probed, Variance } from './variance'

/**
 * `never` for a sound registry. Otherwise a message for each entry that the library cannot work with, and for each URI
 * whose two entries disagree. To have the compiler print them: `const errors: never[] = new Array<RegistryErrors>()`.
 */
export type RegistryErrors =
  Same<[Uris & 'js/Array', ReadByEntry<'js/Record', Record<string, 1>>], ['js/Array', [1]]> extends true
    ? ReaderErrors<UrisWithReader> | EntryErrors<Exclude<Uris, `js/${string}` | `hkt-land/${string}`>>
    : 'A declaration of Hkts does not name its parameter Params, or one of HktTypeParams does not name it T'

type ReaderErrors<Uri> = Uri extends UrisWithReader
  ? Uri extends Uris
    ? Disagreement<Uri, ReadByEntry<Uri, Kind<Uri, Probes>>>
    : `${Named<Uri>} is in HktTypeParams but not in Hkts`
  : never

type Disagreement<Uri, Given> = [Given] extends [never]
  ? `${Named<Uri>}: its HktTypeParams entry does not match the type in Hkts`
  : Given extends readonly unknown[]
    ? Same<Given['length'], ProbedArity<Uri>> extends false
      ? `${Named<Uri>}: its HktTypeParams entry lists ${Given['length']} argument(s), but its Hkts entry takes ${ProbedArity<Uri>}`
      : Same<Kind<Uri, Overlay<Nevers, Given>>, Kind<Uri, Probes>> extends true
        ? never
        : `${Named<Uri>}: its HktTypeParams entry gives other arguments, or another order, than its Hkts entry takes`
    : `${Named<Uri>}: its HktTypeParams entry is not a tuple of arguments`

type EntryErrors<Uri> = Uri extends unknown
  ? true extends ChangesArgument<Uri, Slot>
    ? `${Named<Uri>}: intersecting with an object type changes every argument; use TypeParams.Constrained`
    : true extends LosesNeutral<Uri, 2 | 3 | 4 | 5>
      ? `${Named<Uri>}: Extract works only for a covariant parameter; use TypeParams.Constrained`
      : Uri extends UrisWithReader
        ? never
        : IsReadable<Uri, Slots<Uri, Kind<Uri, Probes>>> extends true
          ? never
          : `${Named<Uri>}: its arguments cannot be inferred; add an HktTypeParams entry`
  : never

/**
 * Inference strikes a constraint out of one argument, but not out of a union of them. So with `& Error` a union comes
 * back changed, and `unknown`, which became `Error`, comes back as it went in.
 */
type ChangesArgument<Uri, At> = At extends Slot
  ? IsNarrowed<RoundTrip<Uri, At, 'a' | 'b'>> extends true
    ? Same<RoundTrip<Uri, At, unknown>, unknown>
    : false
  : never

type IsNarrowed<Read> = [Read] extends [never] ? false : 'a' | 'b' extends Read ? false : Fits<Read, 'a' | 'b'>

type RoundTrip<Uri, At extends Slot, X> = Guessed<Uri, Probed<Uri, At, X>, NoOffer>[[never, 4, 3, 2, 1, 0][At]]

/** The neutral argument of a slot that is not covariant is a wide type, which `Extract` turns into `never`. */
type LosesNeutral<Uri, At> = At extends Slot
  ? Variance<Uri, At> extends 'out'
    ? false
    : Empties<Uri, At, unknown>
  : never

type IsReadable<Uri, Read extends Five> = [Read] extends [never] ? false : Fits<Kind<Uri, Read>, Kind<Uri, Probes>>

type Named<Uri> = Uri extends string | number ? `'${Uri}'` : 'A symbol URI'
