import { builtinModules } from 'node:module';
import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import typescript from 'typescript-eslint';

/** Each lib may import only those before it. */
const LAYERS = [
  'outcome',
  'decimal',
  'formula',
  'calendar',
  'code-grammar',
  'contracts',
  'obligation',
  'premium',
  'expiration',
  'clearing',
].map((name) => `lib:${name}`);

const TESTS = ['**/*.test.ts', '**/*.e2e.ts', '**/testing/**'];

export default typescript.config(
  { ignores: ['dist', 'coverage', '.nx'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    plugins: { '@nx': nx },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/consistent-type-imports': ['error', { fixStyle: 'inline-type-imports' }],
      '@nx/enforce-module-boundaries': [
        'error',
        {
          allow: ['^(\\.\\./)+package\\.json$'],
          depConstraints: [
            ...LAYERS.map((tag, index) => ({
              sourceTag: tag,
              onlyDependOnLibsWithTags: LAYERS.slice(0, index),
              allowedExternalImports: ['decimal.js', 'lru-cache', 'fast-check'],
            })),
            { sourceTag: 'app', onlyDependOnLibsWithTags: LAYERS },
            { sourceTag: 'tool', onlyDependOnLibsWithTags: LAYERS },
          ],
        },
      ],
    },
  },
  {
    // These drive the server's own modules, which are no lib and so have no alias.
    files: ['tools/{bench,docs,fuzz,schema}/**'],
    rules: {
      '@nx/enforce-module-boundaries': ['error', { allow: ['^(\\.\\./)+apps/api/src/'] }],
    },
  },
  {
    files: ['**/*.ts'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    // A browser must be able to bundle the libs, and an answer must not depend on when it is asked.
    files: ['libs/**/*.ts'],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': ['error', { paths: builtinModules, patterns: ['node:*'] }],
      'no-restricted-globals': ['error', 'process', 'Buffer', 'performance', 'parseFloat'],
      'no-restricted-syntax': [
        'error',
        ...[
          "MemberExpression[object.name='Date'][property.name='now']",
          "NewExpression[callee.name='Date'][arguments.length=0]",
        ].map((selector) => ({ selector, message: 'Libs never read the clock: take a date.' })),
      ],
    },
  },
  {
    files: ['**/*.mjs'],
    languageOptions: { globals: { URL: 'readonly', console: 'readonly', process: 'readonly' } },
  },
);
