// Serves React to the browser tests. Its packages are CommonJS, so they are bundled as one module.
import { build } from 'esbuild';
import react from 'react';
import reactDom from 'react-dom';
import client from 'react-dom/client';

const PACKAGES = { react, 'react-dom': reactDom, 'react-dom/client': client };
const PATH = '/bundled-react.js';

async function bundle() {
  const owners = new Map(
    Object.entries(PACKAGES).flatMap(([name, module]) =>
      Object.keys(module).map((key) => [key, name]),
    ),
  );
  const lines = [...owners].map(([key, name]) => `export { ${key} } from '${name}';`);
  const { outputFiles } = await build({
    stdin: { contents: lines.join('\n'), resolveDir: import.meta.dirname },
    bundle: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}

export function reactPlugin() {
  let code;
  return {
    name: 'react',
    resolveImport: ({ source }) => (Object.hasOwn(PACKAGES, source) ? PATH : undefined),
    serve: ({ path }) => (path === PATH ? (code ??= bundle()) : undefined),
  };
}
