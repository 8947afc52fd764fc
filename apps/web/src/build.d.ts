// What the bundler supplies. See tools/build/src/web.ts.

declare module '*.css';

/** The files of `examples/account`, each in base64. */
declare const EXAMPLE_FILES: readonly { readonly name: string; readonly base64: string }[];
