import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { bundle, gzipped } from '../support/bundle.mjs';

// Just above today's sizes, so that nothing grows unnoticed.
const CEILINGS = {
  'lean/validated-input.js': 27_500,
  'lean/masked-input.js': 32_800,
  'validated-input.js': 41_700,
  'masked-input.js': 46_400,
  'react/validated-input.js': 45_100,
};
const SIGN_IN_CEILING = 60_400;
const DROP_IN_CEILING = 188_000;

const LEFT_OUT = {
  'lean/validated-input.js': /src\/(behaviors|model|form)\/|types\/(index|date)|messages\/en\.js/,
  'lean/masked-input.js': /imask\/|behaviors\/(index|dial)|types\/(index|date)/,
  'lean/validated-form.js':
    /native-(text-|choice-)?control|show-when|form\/model\/|json-schema|types\/date/,
  'features/models.js': /json-schema\/(from-json|compile|evaluate)|types\/(iban|decimal)/,
  'react/validated-input.js': /src\/(form|model\/definition)|lit-html|locales/,
  'validated-input.js': /imask|lit-html|all-behaviors|all-types/,
  'behaviors/clear.js': /lookup|picker|types\/(standard|date)/,
  'register.js': /imask\/|libphonenumber/,
  'masked-input.js': /imask\/|lit-html/,
  'validated-form.js': /imask|aspnet/,
  'types/date.js': /types\/(index|iban|decimal)|src\/(field|state)\//,
  behaviors: /modules\/@?lit|imask/,
  model: /node_modules|behaviors/,
};

async function bundled(entry, names = '*') {
  const lines = [entry].flat().map((each) => `export ${names} from 'validated-elements/${each}';`);
  const { bytes, inputs } = await bundle(lines.join(''));
  return { bytes, inputs: Object.keys(inputs).join() };
}

describe('size', () => {
  it(`a lean sign-in form stays within ${SIGN_IN_CEILING} bytes gzipped`, async () => {
    const { bytes } = await bundled(['lean/validated-input.js', 'lean/validated-form.js'], '{}');
    assert.ok(bytes <= SIGN_IN_CEILING, `${bytes} bytes`);
  });

  for (const [entry, ceiling] of Object.entries(CEILINGS)) {
    it(`${entry} stays within ${ceiling} bytes gzipped`, async () => {
      const { bytes } = await bundled(entry);
      assert.ok(bytes <= ceiling, `${bytes} bytes`);
    });
  }

  it(`the drop-in stays within ${DROP_IN_CEILING} bytes gzipped`, () => {
    const bytes = gzipped(readFileSync('dist/validated-elements.js'));
    assert.ok(bytes <= DROP_IN_CEILING, `${bytes} bytes`);
  });

  for (const [entry, absent] of Object.entries(LEFT_OUT)) {
    it(`${entry} brings nothing of ${absent.source}`, async () =>
      assert.doesNotMatch((await bundled(entry)).inputs, absent));
  }

  it('defining a type or a behavior brings none of the built-in ones', async () => {
    const { inputs } = await bundled('behaviors', '{ defineBehavior, defineType }');
    assert.doesNotMatch(inputs, /types\/(index|date)|behaviors\/(index|dial)/);
  });

  it('a hand-written model brings none of the schema reader', async () => {
    const { inputs } = await bundled('model', '{ model, text, list, choice }');
    assert.doesNotMatch(inputs, /json-schema\/(from-json|compile\.js|evaluate|shape)/);
  });

  it('the form core brings no model, schema reader or condition', async () => {
    const { metafile } = await build({
      entryPoints: ['dist/lib/components/validated-form.js'],
      bundle: true,
      write: false,
      metafile: true,
    });
    const inputs = Object.keys(metafile.inputs).join();
    assert.match(inputs, /form\/live-form/);
    assert.doesNotMatch(
      inputs,
      /json-schema|form\/model\/|model\/(definition|validation-run)|condition|show-when/,
    );
  });

  it('attach() brings them all', async () => {
    const { inputs } = await bundled('behaviors', '{ attach }');
    assert.match(inputs, /types\/percent/);
    assert.match(inputs, /behaviors\/lookup/);
  });
});
