export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  testTimeout: 300_000,
  maxConcurrency: 2,
  // Jest would leave one core idle, which on a two-core machine is half of them.
  maxWorkers: '100%',
  // Tests are only transpiled here. Types are tested by the three compilers, in test/types.
  transform: { '\\.ts$': ['ts-jest', { tsconfig: '<rootDir>/test/tsconfig.jest.json' }] },
  moduleNameMapper: {
    '^hkt-land$': '<rootDir>/src/index.ts',
    '^hkt-land/laws$': '<rootDir>/laws/index.ts',
    '^hkt-land/(fp-ts|fantasy-land)$': '<rootDir>/src/bridges/$1/index.ts',
    '^hkt-land/(.*)$': '<rootDir>/src/$1/index.ts',
  },
}
