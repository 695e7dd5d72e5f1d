// Runs the project's ESLint config on small files in a temporary folder.
import assert from 'node:assert/strict';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { after, describe, it } from 'node:test';
import { ESLint } from 'eslint';
import ts from 'typescript-eslint';

const root = mkdtempSync(join(tmpdir(), 'import-direction-'));
copyFileSync('eslint.config.mjs', join(root, 'eslint.config.mjs'));
symlinkSync(resolve('node_modules'), join(root, 'node_modules'), 'junction');
const eslint = new ESLint({ cwd: root, overrideConfig: ts.configs.disableTypeChecked });

/** Writes the files, and returns the rules that the first file breaks. */
async function brokenRules(files) {
  for (const [path, code] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), code);
  }
  const [{ messages }] = await eslint.lintFiles(Object.keys(files)[0]);
  return messages.map(({ ruleId, message }) => ruleId ?? message);
}

const IMPORTS = {
  plain: (path) => `import '${path}';`,
  'type-only': (path) => `import type { A } from '${path}'; export type B = A;`,
  dynamic: (path) => `void import('${path}');`,
  're-exporting': (path) => `export * from '${path}';`,
};

describe('the rules for imports', () => {
  after(() => rmSync(root, { recursive: true }));

  for (const [kind, importOf] of Object.entries(IMPORTS)) {
    it(`allow a ${kind} import from an earlier folder`, async () => {
      const rules = await brokenRules({
        [`entries/${kind}.ts`]: importOf('../components/earlier.js'),
        'components/earlier.ts': 'export type A = 1;',
      });
      assert.deepEqual(rules, []);
    });

    it(`refuse a ${kind} import from a later folder`, async () => {
      const rules = await brokenRules({
        [`components/${kind}.ts`]: importOf('../entries/later.js'),
        'entries/later.ts': 'export type A = 1;',
      });
      assert.deepEqual(rules, ['import-x/no-restricted-paths']);
    });

    it(`refuse a circle of ${kind} imports`, async () => {
      const rules = await brokenRules({
        [`components/${kind}/a.ts`]: importOf('./b.js'),
        [`components/${kind}/b.ts`]: importOf('./c.js'),
        [`components/${kind}/c.ts`]: importOf('./a.js'),
      });
      assert.deepEqual(rules, ['import-x/no-cycle']);
    });
  }

  it('refuse an import from a layer in a folder that is not listed', async () => {
    const rules = await brokenRules({
      'src/unlisted/a.ts': "import '../../components/listed.js';",
      'components/listed.ts': 'export type A = 1;',
    });
    assert.deepEqual(rules, ['import-x/no-restricted-paths']);
  });

  it('refuse an inline import of a type, which the other rules would miss', async () => {
    const rules = await brokenRules({
      'components/inline.ts': "export type B = import('./other.js').A;",
    });
    assert.deepEqual(rules, ['no-restricted-syntax']);
  });
});
