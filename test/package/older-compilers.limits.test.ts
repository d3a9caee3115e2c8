// What tarball.test.ts compiles with TypeScript 7. With `skipLibCheck` off, the older compilers take minutes.
import { join } from 'node:path'
import { clean, resolutions, typeCheck } from './consumer'
import { outsideFolder, pack, project, sameVersion } from './installed'
import { emitting, withNoPeers, withPeers } from './programs'

const folder = outsideFolder()
const compilers = ['5.4', '6.0'].flatMap((version) =>
  Object.keys(resolutions).map((resolution) => [version, resolution]),
)

describe.each([
  ['alone', withNoPeers, [], emitting],
  ['with its peers', withPeers, ['fast-check', 'fp-ts'], {}],
])('installed %s', (name, files, peers, options) => {
  const app = join(folder, name)
  beforeAll(() => void project(app, files, [pack(folder), ...peers.map(sameVersion)]))

  test.each(compilers)('compiles on TypeScript %s under %s', (version, resolution) => {
    expect(typeCheck(app, Object.keys(files), version, resolution, options)).toEqual(clean)
  })
})
