import { readFileSync } from 'node:fs';

const { paths } = JSON.parse(
  readFileSync(new URL('tsconfig.base.json', import.meta.url), 'utf8'),
).compilerOptions;

const swc = (syntax) => [
  '@swc/jest',
  {
    jsc: {
      target: 'es2022',
      parser: { syntax: 'typescript', ...syntax },
      transform: {
        legacyDecorator: true,
        useDefineForClassFields: false,
        react: { runtime: 'automatic' },
      },
    },
  },
];

export default {
  roots: ['apps', 'libs', 'tools'].map((folder) => `<rootDir>/${folder}`),
  testMatch: ['**/*.test.{ts,tsx}'],
  testTimeout: 180_000,
  setupFiles: ['<rootDir>/tools/setup/seed.ts'],
  moduleNameMapper: Object.fromEntries(
    Object.entries(paths).map(([alias, [file]]) => [
      `^${alias.replace('*', '([\\w-]+)')}$`,
      `<rootDir>/${file.replace('*', '$$1')}`,
    ]),
  ),
  transform: { '\\.ts$': swc({ decorators: true }), '\\.tsx$': swc({ tsx: true }) },
};
