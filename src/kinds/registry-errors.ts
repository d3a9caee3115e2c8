import type { ProbedArity, Probes } from './arity'
import type { Same } from './compare'
import type { Kind } from './kind'
import type { Nevers, Overlay } from './positions'
import type { Uris, UrisWithReader } from './registry'

/**
 * `never` for a sound registry. Otherwise a message for each URI that is only in `HktTypeParams`, or whose two entries
 * disagree. To have the compiler print them: `const errors: never[] = new Array<RegistryErrors>()`.
 */
export type RegistryErrors = ErrorsOf<UrisWithReader>

type ErrorsOf<Uri> = Uri extends UrisWithReader
  ? Uri extends Uris
    ? Disagreement<Uri, HktLandTypeParams<Kind<Uri, Probes>>[Uri]>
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

type Named<Uri> = Uri extends string | number ? `'${Uri}'` : 'A symbol URI'
