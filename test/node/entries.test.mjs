import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';

const { exports } = JSON.parse(readFileSync('package.json'));

describe('the built package', () => {
  for (const entry of [
    ...Object.keys(exports).filter((key) => !/\*|json$/.test(key)),
    './locales/de.js',
    './types/date.js',
    './behaviors/keep-focus.js',
    './dist/validated-elements.js',
    './dist/autoload.js',
  ]) {
    it(`imports ${entry} in Node`, () => {
      assert.equal(
        execFileSync(
          process.execPath,
          [
            '--input-type=module',
            '-e',
            `await import('validated-elements${entry.slice(1)}'); console.log('ok')`,
          ],
          { encoding: 'utf8' },
        ),
        'ok\n',
      );
    });
  }

  it('has the types that its users expect', () => {
    assert.equal(
      execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'test/typings'], {
        encoding: 'utf8',
      }),
      '',
    );
  });
});
