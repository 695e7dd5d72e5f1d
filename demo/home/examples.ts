/// <reference types="vite/client" />
// The page runs the scripts in examples/ and also shows their text, so the two cannot differ.
import { DROP_IN, dedent } from '../specimen.js';

const SOURCES = import.meta.glob<string>('./examples/*.js', {
  query: '?raw',
  import: 'default',
  eager: true,
});

function scriptTag(name: string): string {
  const source = SOURCES[`./examples/${name}.js`]!.replace(/^\/\* global .*\n/, '')
    .replace("'validated-elements'", `'${DROP_IN}'`)
    .replace(/^(?=.)/gm, '  ');
  return `<script type="module">\n${source}</script>`;
}

/** Returns the markup in an example's `<template>`, and the script that its `data-script` names. */
export function codeOf(example: HTMLElement): string {
  const markup = dedent(example.querySelector('template')!.innerHTML).replaceAll('=""', '');
  const { script } = example.dataset;
  return script ? `${markup}\n${scriptTag(script)}` : markup;
}

/** Returns new elements from an example's `<template>`. */
export const contentOf = (example: HTMLElement): DocumentFragment =>
  document.importNode(example.querySelector('template')!.content, true);
