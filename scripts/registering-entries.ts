// Each language, type and behavior has an entry that only registers it. These are written here, so
// that adding one takes its file and a line in an index. So are the autoloader's entries.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import { LANGUAGES } from '../src/messages/languages.ts';
import * as moreTypes from '../src/types/index.ts';
import * as standardTypes from '../src/types/standard.ts';

const kebabCase = (name: string): string => name.replace(/[A-Z]/g, '-$&').toLowerCase();

/** Reads an index as text, since Node cannot run the decorators that a behavior may import. */
function exportsOf(index: string): string[] {
  const text = readFileSync(new URL(`../src/behaviors/${index}.ts`, import.meta.url), 'utf8');
  return text.match(/(?<=^export \{ )\w+/gm)!;
}

const TYPES = Object.keys({ ...standardTypes, ...moreTypes });
const BEHAVIORS = [...exportsOf('standard'), ...exportsOf('index')];
const FORM_BEHAVIORS = exportsOf('form/index');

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

const formBehavior = (name: string): string => `
  import { ${name} } from ${source(`behaviors/form/${kebabCase(name)}`)};
  import { defineFormBehavior } from ${source('form/form-behavior')};
  defineFormBehavior('${kebabCase(name)}', ${name}, { fallback: true });`;

/** For each tag, the files in `entries/setup/` without which its element cannot work. */
const SETUP_BY_TAG = {
  'validated-input': [],
  'masked-input': [],
  'validated-field': ['english', 'native-types'],
  'validated-form': ['form-messages'],
  'validation-summary': ['english'],
  'field-list': ['english'],
  'form-steps': ['english'],
  'validated-answers': ['english'],
  'model-form': ['all-behaviors', 'form-plugins'],
};

/** Exports the class without defining its tag, since the autoloader may add a prefix. */
function element(tag: string, setup: string[]): string {
  const name = tag.replace(/(?:^|-)(.)/g, (_, first: string) => first.toUpperCase());
  const imports = ['load-languages', ...setup].map((each) => source(`../entries/setup/${each}`));
  return `${imports.map((each) => `import ${each};`).join('')}
    export { ${name} as default } from ${source(`../components/${tag}`)};`;
}

const AUTOLOAD_CODE = new Map(
  Object.entries(SETUP_BY_TAG).map(([tag, setup]) => [`autoload/${tag}`, element(tag, setup)]),
);

const CODE = new Map([
  ...[...LANGUAGES.keys()].map((tag) => [`locales/${tag}`, language(tag)] as const),
  ...TYPES.map((name) => [`types/${name}`, type(name)] as const),
  ...BEHAVIORS.map((name) => [`behaviors/${kebabCase(name)}`, behavior(name)] as const),
  ...FORM_BEHAVIORS.map((name) => [`behaviors/${kebabCase(name)}`, formBehavior(name)] as const),
]);

const entriesOf = (code: Map<string, string>): Record<string, string> =>
  Object.fromEntries([...code.keys()].map((name) => [name, PREFIX + name]));

/** For a build's `entry`. */
export const REGISTERING_ENTRIES = entriesOf(CODE);
export const AUTOLOAD_ENTRIES = entriesOf(AUTOLOAD_CODE);

export const registeringEntries: Plugin = {
  name: 'registering-entries',
  resolveId: (id) => (id.includes(PREFIX) ? `\0${id.slice(id.indexOf(PREFIX))}` : null),
  load(id) {
    const name = id.split(PREFIX)[1] ?? '';
    return CODE.get(name) ?? AUTOLOAD_CODE.get(name);
  },
};
