import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { apiReport } from '../../scripts/manifest/api-report.mjs';
import { elements } from '../../scripts/manifest/elements.mjs';
import { reference } from '../../scripts/manifest/reference.mjs';
import { PAGES } from '../support/manual.mjs';

const read = (path) => readFileSync(path, 'utf8');
const source = [
  ...readdirSync('components', { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => `components/${file}`),
  ...readdirSync('src/behaviors', { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => `src/behaviors/${file}`),
  'src/field/controls/shadow-input.ts',
]
  .map(read)
  .join('\n')
  .replace(/\/\*\*[^]*?\*\//g, '');
const documented = (list) =>
  [...new Set(elements.flatMap((element) => element[list].map(({ name }) => name)))].sort();
const used = (pattern) =>
  [
    ...new Set(
      [...source.matchAll(pattern)].flatMap(([, names = '']) =>
        names
          .replace('${action}', 'add remove up down')
          .replace(/ \$\{partNameOf.*/, '')
          .split(' '),
      ),
    ),
  ].sort();

describe('the public surface', () => {
  it('is what api-report.txt says (if the change is meant, run npm run docs)', () =>
    assert.equal(apiReport, read('api-report.txt')));

  it('is what docs/reference.md says (run npm run docs)', () =>
    assert.equal(reference, read('docs/reference.md')));

  it('has each part, slot and custom property of the source in the manifest, and no other', () => {
    assert.deepEqual(documented('cssParts'), used(/ part(?:="|: ')([^"']+)/g));
    assert.deepEqual(documented('slots'), used(/(?:<slot name="|\bslot\(')(\w+)|<slot>/g));
    assert.deepEqual(documented('cssProperties'), used(/(--validated-[\w-]+)/g));
  });

  it('says what each member is for', () => {
    assert.deepEqual(
      elements.flatMap(({ tagName, members }) =>
        members.filter(({ description }) => !description).map(({ name }) => `${tagName} ${name}`),
      ),
      [],
    );
  });

  it('has a manual whose links lead somewhere', () => {
    const links = PAGES.flatMap((page) =>
      [
        ...read(page)
          .replace(/`[^`]*`/g, '')
          .matchAll(/]\(([^)#:]+)[)#]/g),
      ].map(([, target]) => join(dirname(page), target)),
    );
    assert.deepEqual(
      [links.length > 10, links.filter((target) => !existsSync(target))],
      [true, []],
    );
  });
});
