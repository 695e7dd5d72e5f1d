import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

export const gzipped = (code) => gzipSync(code, { level: 9 }).length;

/** Bundles code against the built package, as an app would. `inputs` has the bytes of each file. */
export async function bundle(contents) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: '.' },
    external: ['react', 'react-dom'],
    // The project's own `paths` would lead to the source, not to the built package.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
    legalComments: 'none',
    charset: 'utf8',
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const [{ text }] = outputFiles;
  return { text, bytes: gzipped(text), inputs };
}
