// Turns the manifest into files for editors and frameworks.
//
// Only the JetBrains file comes from the usual generator, because the others lose something:
// - custom-element-vs-code-integration 1.5 does not mark boolean attributes, and offers type names
//   such as `RegExp` as values.
// - @wc-toolkit/jsx-types 1.8 refuses React's own props, such as `spellCheck`, and accepts any
//   value for an attribute that has no property, such as `inputmode`.
// - custom-element-jsx-integration 1.6 and custom-element-vuejs-integration 1.4 wrap each event's
//   type in a second `CustomEvent`, and write declarations that do not compile.
import { getWebTypesData } from 'custom-element-jet-brains-integration';
import { elements, manifest } from './elements.mjs';

/** The strings that an attribute's type lists, without the empty string. */
const choices = ({ type }) =>
  [...type.text.matchAll(/"([^"]*)"/g)].flatMap(([, name]) => (name ? [{ name }] : []));

export const htmlData = {
  version: 1.1,
  tags: elements.map(({ tagName, description, attributes }) => ({
    name: tagName,
    description,
    attributes: attributes.map((each) => ({
      name: each.name,
      description: each.description,
      ...(each.type.text === 'boolean' ? { valueSet: 'v' } : { values: choices(each) }),
    })),
  })),
};

// The generator would describe each CSS property of an element with "default: undefined".
export const webTypes = JSON.parse(getWebTypesData(manifest, { hideCssPropertiesDocs: true }));

const pascal = (name) => name.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());

/**
 * Writes the interface of an element's props. `handler` turns an event's name into a prop's name.
 * Native events are left out, because the framework already has types for them.
 */
function props({ name, members, attributes, events }, handler) {
  const writable = members
    .filter(({ kind, readonly }) => kind === 'field' && !readonly)
    .map((each) => each.name);
  const lines = [
    ...attributes
      .filter((each) => !writable.includes(each.name))
      .map(
        (each) =>
          `'${each.name}'?: ${each.fieldName ? `kit.${name}['${each.fieldName}']` : each.type.text};`,
      ),
    ...writable.map((each) => `${each}?: kit.${name}['${each}'];`),
    ...events
      .filter((each) => each.type.text.startsWith('Custom'))
      .map(
        (each) =>
          `'${handler(each.name)}'?: (event: ${each.type.text.replace('<', '<kit.')}) => void;`,
      ),
  ];
  return `interface ${name}Props {\n${lines.map((line) => `  ${line}\n`).join('')}}\n`;
}

const typings = (imports, handler, augmentation) =>
  `${imports}\nimport type * as kit from './types/entries/index.js';\n\n${elements.map((element) => props(element, handler)).join('\n')}\n${augmentation}\n`;

const each = (line) => elements.map(line).join('\n');

export const jsx = typings(
  "import type { DetailedHTMLProps, HTMLAttributes } from 'react';",
  (event) => `on${event}`,
  `declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
${each(({ tagName, name }) => `      '${tagName}': Omit<DetailedHTMLProps<HTMLAttributes<kit.${name}>, kit.${name}>, keyof ${name}Props> & ${name}Props;`)}
    }
  }
}`,
);

export const vue = typings(
  "import type { DefineComponent } from 'vue';",
  (event) => `on${pascal(event)}`,
  `declare module 'vue' {
  interface GlobalComponents {
${each(({ tagName, name }) => `    '${tagName}': DefineComponent<${name}Props & { modelValue?: string }>;`)}
  }
}`,
);
