// The workspace's Nx generators. They are plain JavaScript, which Nx loads with no compiler.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { readLibs } from '../../setup/libs.mjs';

const NAME = /^[a-z][a-z\d]*(-[a-z\d]+)*$/;
/** The root project, and the way to the libs' internal entries. */
const RESERVED = ['workspace', 'internal'];

function readName(tree, folder, typed) {
  // Nx's own generators take a path, so people type one.
  const name = typed.replace(`${folder}/`, '');
  if (!NAME.test(name))
    throw new Error(`"${typed}" is not a name like risk-report: lower case, digits and hyphens.`);
  const taken = [...RESERVED, ...['apps', 'libs', 'tools'].flatMap((one) => tree.children(one))];
  if (taken.includes(name)) throw new Error(`The name ${name} is taken. Choose another.`);
  return name;
}

/** Copies the templates of a kind into its folder, with each `__key__` replaced by its value. */
async function generate(tree, kind, options, more = {}) {
  const values = { name: readName(tree, `${kind}s`, options.name), ...more };
  const templates = join(import.meta.dirname, '../files', kind);
  for (const entry of readdirSync(templates, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const template = join(entry.parentPath, entry.name);
    const filepath = join(`${kind}s`, values.name, relative(templates, template)).replace(
      /\.template$/,
      '',
    );
    const text = readFileSync(template, 'utf8').replace(/__(\w+)__/g, (_, key) => values[key]);
    const style = await resolveConfig(join(tree.root, filepath));
    tree.write(filepath, await format(text, { ...style, filepath }));
  }
}

/** A lib starts on top, where it may import all the others. */
export const lib = (tree, options) =>
  generate(tree, 'lib', options, { layer: readLibs(tree.root).at(-1).layer + 1 });

export const app = (tree, options) => generate(tree, 'app', options);
