// Each language, type and behavior has an entry that only registers it. These are written here, so
// that adding one takes its file and a line in an index.
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import * as moreBehaviors from '../src/behaviors/index.ts';
import * as standardBehaviors from '../src/behaviors/standard.ts';
import { LANGUAGES } from '../src/messages/languages.ts';
import * as moreTypes from '../src/types/index.ts';
import * as standardTypes from '../src/types/standard.ts';

const kebabCase = (name: string): string => name.replace(/[A-Z]/g, '-$&').toLowerCase();

const TYPES = Object.keys({ ...standardTypes, ...moreTypes });
const BEHAVIORS = Object.keys({ ...standardBehaviors, ...moreBehaviors });

const PREFIX = 'virtual:entry/';

const source = (path: string): string =>
  JSON.stringify(fileURLToPath(new URL(`../src/${path}.ts`, import.meta.url)));

const ENGLISH = `import ${source('../entries/setup/english')};`;

const language = (tag: string): string => `
  import catalog from ${source(`messages/locales/${tag}`)};
  import { addCatalog } from ${source('messages/catalogs')};
  addCatalog('${tag}', catalog);`;

const type = (name: string): string => `
  ${ENGLISH}
  import { ${name} } from ${source(`types/${name}`)};
  import { defineType } from ${source('types/registry')};
  defineType('${name}', ${name}, { fallback: ${!(name in standardTypes)} });`;

const behavior = (name: string): string => `
  ${ENGLISH}
  import { ${name} } from ${source(`behaviors/${kebabCase(name)}`)};
  import { defineBehavior } from ${source('field/behavior-registry')};
  defineBehavior('${kebabCase(name)}', ${name}, { fallback: true });`;

const CODE = new Map([
  ...[...LANGUAGES.keys()].map((tag) => [`locales/${tag}`, language(tag)] as const),
  ...TYPES.map((name) => [`types/${name}`, type(name)] as const),
  ...BEHAVIORS.map((name) => [`behaviors/${kebabCase(name)}`, behavior(name)] as const),
]);

/** For a build's `entry`. */
export const REGISTERING_ENTRIES = Object.fromEntries(
  [...CODE.keys()].map((name) => [name, PREFIX + name]),
);

export const registeringEntries: Plugin = {
  name: 'registering-entries',
  resolveId: (id) => (id.includes(PREFIX) ? `\0${id.slice(id.indexOf(PREFIX))}` : null),
  load: (id) => CODE.get(id.split(PREFIX)[1] ?? ''),
};
