import js from '@eslint/js'
import tseslint from 'typescript-eslint'
import imports from './scripts/import-rules.js'

const nodeGlobals = ['console', 'process', 'URL', 'performance', 'require', 'module', '__dirname']

export default tseslint.config(
  { ignores: ['**/dist', '**/build', 'coverage', 'test/released/examples', '**/*.tartak.ts', '**/*.tartak.d.ts'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    rules: {
      // Registries and type-level functions are interfaces that may be empty, grouped in ambient namespaces.
      '@typescript-eslint/no-empty-object-type': 'off',
      '@typescript-eslint/no-namespace': ['error', { allowDeclarations: true }],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['src/**', 'laws/**', 'tartak/**'],
    plugins: { imports },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'imports/direction': 'error',
      'imports/no-circle': 'error',
    },
  },
  {
    // Type tests must try `any` as an input.
    files: ['test/**'],
    rules: { '@typescript-eslint/no-explicit-any': 'off' },
  },
  {
    files: ['**/*.{js,cjs,mjs}'],
    languageOptions: { globals: Object.fromEntries(nodeGlobals.map((name) => [name, 'readonly'])) },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
)
