// validated-elements/testing: in a Vitest app, in a real browser and in plain Node.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { examples } from '../support/manual.mjs';
import { installApp, KIT, run, show, temporary } from './installation.mjs';

export const TESTING_PAGE = 'docs/testing.md';

const folder = join(temporary, 'vitest');

/** Runs Vitest, which fails if a test does. Returns the number of tests that have passed. */
function vitest(options = '') {
  const report = join(temporary, 'vitest.json');
  const reporters = `--reporter=default --reporter=json --outputFile="${report}"`;
  const output = run(`npx vitest run ${reporters} ${options} 2>&1`, folder);
  // An error after a test file has ended is printed, but fails no test.
  assert.doesNotMatch(output, /Error:|Not implemented/);
  return JSON.parse(readFileSync(report)).numPassedTests;
}

/** Returns the names of the globals and the prototypes' members that importing `entry` changes. */
async function changesMadeBy(entry) {
  function members() {
    const found = new Map();
    const add = (label, object) => {
      for (const key of Reflect.ownKeys(object)) {
        const { value, get } = Object.getOwnPropertyDescriptor(object, key);
        found.set(`${label}.${String(key)}`, get ?? value);
      }
    };
    // Node replaces some of its globals when they are first read.
    for (const name of Object.getOwnPropertyNames(globalThis)) {
      if (/^[A-Z]/.test(name) && globalThis[name]?.prototype) add(name, globalThis[name].prototype);
    }
    add('globalThis', globalThis);
    return found;
  }
  members();
  const before = members();
  await import(entry);
  return [...members()]
    .filter(([name, now]) => !Object.is(now, before.get(name)))
    .map(([name]) => name);
}

export function testingEntry() {
  describe('validated-elements/testing', () => {
    before(() => installApp('test/apps/vitest', folder));

    it('makes the elements work in jsdom and happy-dom', () => {
      assert.ok(vitest() > 80);
    });

    it('runs the example of the manual, also as the first import of a test', () => {
      const codeOf = (file) =>
        examples.find(({ page, code }) => page === TESTING_PAGE && code.startsWith(`// ${file}\n`))
          .code;
      writeFileSync(join(folder, 'manual.config.js'), codeOf('vitest.config.js'));
      writeFileSync(join(folder, 'order.spec.js'), codeOf('order.test.js'));
      assert.equal(vitest('--config manual.config.js order.spec.js'), 1);

      const withImport = `import 'validated-elements/testing';\n${codeOf('order.test.js')}`;
      writeFileSync(join(folder, 'manual.config.js'), 'export default {};');
      writeFileSync(join(folder, 'order.spec.js'), withImport);
      assert.equal(vitest('--config manual.config.js --environment happy-dom order.spec.js'), 1);
    });

    it('changes nothing in a browser', async () => {
      const { page } = await show('');
      assert.deepEqual(await page.evaluate(changesMadeBy, `${KIT}/lib/entries/testing.js`), []);
    });

    it('changes nothing in plain Node', () => {
      const script = `console.log(await (${changesMadeBy})('validated-elements/testing'));`;
      writeFileSync(join(folder, 'in-node.js'), script);
      assert.equal(run('node in-node.js', folder), '[]\n');
    });
  });
}
