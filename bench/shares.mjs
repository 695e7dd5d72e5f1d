// What each folder adds to the gzipped size of one field, in the order of the layers.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { round } from './tools.mjs';

const LAYERS = ['lit', 'messages', 'types', 'rules', 'state', 'behaviors', 'components', 'mask', 'imask'];

function layerOf(path) {
  if (path.includes('node_modules')) return /imask/.test(path) ? 'imask' : 'lit';
  return /mask/.test(path) ? 'mask' : (LAYERS.find((layer) => path.includes(`/${layer}/`)) ?? 'messages');
}

export default async function shares() {
  const { outputFiles: [{ contents }], metafile } = await build({
    entryPoints: [fileURLToPath(import.meta.resolve('validated-elements/masked-input.js'))], bundle: true, minify: true, format: 'esm', write: false, metafile: true, legalComments: 'none', charset: 'utf8',
  });
  let end = 0;
  const pieces = Object.entries(Object.values(metafile.outputs)[0].inputs).map(([path, { bytesInOutput }]) => [layerOf(path), contents.subarray(end, (end += bytesInOutput))]);
  const upTo = (count) => gzipSync(Buffer.concat(LAYERS.slice(0, count).flatMap((layer) => pieces.filter(([each]) => each === layer).map(([, code]) => code))), { level: 9 }).length / 1000;
  return Object.fromEntries(LAYERS.map((layer, at) => [layer, { 'adds kB': +(upTo(at + 1) - upTo(at)).toFixed(1), 'so far': round(upTo(at + 1)) }]));
}
