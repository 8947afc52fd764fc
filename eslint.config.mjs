import { builtinModules } from 'node:module';
import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import typescript from 'typescript-eslint';
import { readLibs } from './tools/setup/libs.mjs';

const LIBS = readLibs(import.meta.dirname);
const tagsOf = (libs) => libs.map(({ name }) => `lib:${name}`);

const TESTS = ['**/*.{test,e2e}.{ts,tsx}', '**/testing/**'];

export default typescript.config(
  { ignores: ['dist', 'coverage', '.nx', 'tools/guards/released'] },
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
          allow: [
            '^(\\.\\./)+package\\.json$',
            '^kopeck/possible-types\\.json$',
            '/setup/(libs\\.mjs|browser)$',
          ],
          depConstraints: [
            ...LIBS.map(({ name, layer, packages }) => ({
              sourceTag: `lib:${name}`,
              onlyDependOnLibsWithTags: tagsOf(LIBS.filter((lib) => lib.layer < layer)),
              allowedExternalImports: [
                'fast-check',
                ...packages.flatMap((npm) => [npm, `${npm}/*`]),
              ],
            })),
            { sourceTag: 'app', onlyDependOnLibsWithTags: tagsOf(LIBS) },
            { sourceTag: 'tool', onlyDependOnLibsWithTags: tagsOf(LIBS) },
          ],
        },
      ],
    },
  },
  {
    // These use the server's own modules and the libs' test helpers, which have no alias.
    files: ['tools/{bench,docs,fuzz,package,schema}/**'],
    rules: {
      '@nx/enforce-module-boundaries': [
        'error',
        { allow: ['^(\\.\\./)+(apps/api/src/|libs/[^/]+/src/testing/|package\\.json$)'] },
      ],
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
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
