const shared = {
  roots: ['<rootDir>/test'],
  testEnvironment: '<rootDir>/test/support/environment.cjs',
  // Tests are only transpiled here. Types are tested by the three compilers, in test/types.
  transform: { '\\.ts$': ['ts-jest', { tsconfig: '<rootDir>/test/tsconfig.jest.json' }] },
  moduleNameMapper: {
    '^hkt-land$': '<rootDir>/src/index.ts',
    '^hkt-land/(laws|tartak|tartak/runtime)$': '<rootDir>/$1/index.ts',
    '^hkt-land/(fp-ts|fantasy-land)$': '<rootDir>/src/bridges/$1/index.ts',
    '^hkt-land/utility-types$': '<rootDir>/src/types/utility-types/index.ts',
    '^hkt-land/(.*)$': '<rootDir>/src/$1/index.ts',
  },
}

export default {
  testTimeout: 300_000,
  maxConcurrency: 2,
  // Jest would leave one core idle, which on a two-core machine is half of them.
  maxWorkers: '100%',
  projects: [
    { ...shared, displayName: 'main', testMatch: ['**/*.test.ts', '!**/*.limits.test.ts'] },
    { ...shared, displayName: 'limits', testMatch: ['**/*.limits.test.ts'] },
  ],
}
