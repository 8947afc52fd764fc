// The list of libs: the folders of libs/, each described by its own project.json.
// It is plain JavaScript because ESLint's configuration reads it.
import { existsSync, readdirSync, readFileSync } from 'node:fs';

/**
 * The libs of the workspace at `root`, lowest first. A lib may import the libs of lower layers, and
 * the npm packages that it names.
 *
 * @param {string} root
 * @returns {{ name: string, layer: number, packages: string[] }[]}
 */
export function readLibs(root) {
  return readdirSync(`${root}/libs`)
    .filter((name) => existsSync(`${root}/libs/${name}/src/index.ts`))
    .map((name) => {
      const file = `${root}/libs/${name}/project.json`;
      const { tags, metadata } = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
      if (!tags?.includes(`lib:${name}`) || !Number.isInteger(metadata?.layer)) {
        throw new Error(
          `libs/${name}/project.json needs the tag "lib:${name}" and a metadata.layer. ` +
            `"npx nx g @kopeck/workspace:lib ${name}" makes a lib that has them.`,
        );
      }
      return { name, layer: metadata.layer, packages: metadata.packages ?? [] };
    })
    .sort((one, other) => one.layer - other.layer);
}
