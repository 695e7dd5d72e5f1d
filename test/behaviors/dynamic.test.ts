import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { HOSTS, said } from '../support/hosts.js';
import { SEED } from '../support/reading.js';
import { clear, leave, press, select, type } from '../support/user.js';

for (const [name, make] of Object.entries(HOSTS)) {
  describe(`a refused key in mode="dynamic", in ${name}`, () => {
    const dynamic = (options) => make({ mode: 'dynamic', ...options });

    for (const [keys, options] of [
      ['3,50,00,000', { type: 'integer' }],
      ['3,50,00,000', { type: 'integer', behaviors: 'grouping' }],
      ['12.55', { type: 'integer' }],
      ['1e3', { type: 'decimal' }],
      ['1234', { type: 'integer', max: 99 }],
      ['50.5', { type: 'decimal', max: 10 }],
      ['1.2.3', { type: 'decimal' }],
      ['9:730 pm', { type: 'time' }],
    ]) {
      it(`leaves ${keys} without a value, with ${JSON.stringify(options)}`, async () => {
        const { field, input } = await dynamic(options);
        if (options.behaviors) field.behaviors = options.behaviors;
        await type(input, keys);
        leave();
        expect([field.value, field.errors.length, field.warnings]).to.eql(['', 1, []]);
        expect(said(field)).to.contain('was not entered');
      });
    }

    it('keeps the value while no further digit is typed, and after a refused letter', async () => {
      const { field, input } = await dynamic({ type: 'integer' });
      await type(input, '1x2.5');
      expect([field.value, field.invalid]).to.eql(['12', false]);
    });

    it('gives a value again after a correction, and none after an undo of it', async () => {
      const { field, input } = await dynamic({ type: 'decimal' });
      await type(input, '1.2.34');
      await press('Backspace');
      expect([field.value, field.invalid]).to.eql(['1.23', false]);
      await press('Control+z');
      expect([field.text, field.value]).to.eql(['1.234', '']);
      select(input, 0, 5);
      await type(input, '7');
      expect([field.value, field.invalid]).to.eql(['7', false]);
    });
  });
}

it('mode="dynamic" never gives a value that the same keys do not give without it', async () => {
  const fields = [];
  for (const mode of ['dynamic', 'normal']) {
    fields.push(await HOSTS['an element']({ type: 'decimal', max: 50000, scale: 2, mode }));
  }
  const keys = fc.stringMatching(/^[0-9][0-9.,]{0,3}[05.,]{0,3}[0-9]$/);
  const property = fc.asyncProperty(keys, async (text) => {
    for (const { input } of fields) {
      await clear(input);
      await type(input, text);
    }
    const [{ field }, { field: normal }] = fields;
    if (!field.invalid && field.warnings.length === 0) expect(field.value).to.equal(normal.value);
  });
  await fc.assert(property, { ...SEED, numRuns: 20 });
}).timeout(60_000);
