// Turns the manifest into the tables of docs/reference.md.
import { en } from '../../dist/lib/src/messages/en.js';
import { elements } from './elements.mjs';

const code = (text) => (text ? `\`${text.replaceAll('|', '\\|')}\`` : '');
const prose = (text) => text.replaceAll('|', '\\|');

function table(head, rows) {
  return rows.length > 0
    ? `\n| ${head.join(' | ')} |\n|${'---|'.repeat(head.length)}\n${rows.map((row) => `| ${row.join(' | ')} |\n`).join('')}`
    : '';
}

/** Maps a tag to its base element's tag. The tag's section lists only what the base lacks. */
const BASES = { 'masked-input': 'validated-input', 'model-form': 'validated-form' };

function section(element) {
  const base = elements.find(({ tagName }) => tagName === BASES[element.tagName]);
  const own = (list) =>
    element[list].filter(({ name }) => !base?.[list].some((each) => each.name === name));
  const named = (heading, list, label = (name) => code(name)) =>
    table(
      [heading, 'Meaning'],
      own(list).map(({ name, description }) => [label(name), prose(description)]),
    );
  const fields = own('members').filter(({ kind }) => kind === 'field');
  return `\n## \`<${element.tagName}>\`\n\n${element.description}${base ? ` It has the members of \`<${base.tagName}>\`, and:` : ''}\n${table(
    ['Property', 'Attribute', 'Type', 'Meaning'],
    [
      ...fields.map(({ name, attribute, type, readonly, description }) => [
        code(name),
        readonly ? 'read-only' : code(attribute),
        code(type.text),
        prose(description),
      ]),
      ...own('attributes')
        .filter(({ fieldName }) => !fieldName)
        .map(({ name, type, description }) => [
          '',
          code(name),
          code(type.text),
          prose(description),
        ]),
    ],
  )}${table(
    ['Method', 'Meaning'],
    own('members')
      .filter(({ kind }) => kind === 'method')
      .map(({ name, parameters, description }) => [
        code(`${name}(${parameters.map((each) => each.name).join(', ')})`),
        prose(description),
      ]),
  )}${named(
    'Event',
    'events',
  )}${named('Slot', 'slots', (name) => code(name) || 'default')}${named('Part', 'cssParts')}${named('State', 'cssStates')}${named('Custom property', 'cssProperties')}`;
}

const messages = table(
  ['Key', 'In English'],
  Object.entries(en)
    .sort(([a], [b]) => a.localeCompare(b, 'en'))
    .map(([key, template]) => [code(key), prose(template.other ?? template)]),
);

export const reference = `# Reference\n\n\`npm run docs\` writes this page from the source; edit the doc comments there.\n${elements.map(section).join('')}\n## Messages\n${messages}`;
