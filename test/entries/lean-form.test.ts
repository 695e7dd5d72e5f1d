// These tests share one page, and each adds an import to it, so their order matters.
import { expect, nextFrame } from '@open-wc/testing';
import '../../entries/lean/validated-input.js';
import '../../entries/lean/validated-form.js';
import {
  errorsLogged,
  manualSend,
  mountForm,
  paths,
  press,
  shown,
  tag,
  type,
} from '../support/user.js';

/** Mounts a form that lacks `entry`, checks that it says so and submits nothing, and imports it. */
async function lacking(entry, markup, prepare = () => {}) {
  let page;
  const lines = await errorsLogged(async () => {
    page = await mountForm(markup);
    await prepare(page.v);
  });
  page.form.requestSubmit();
  expect(lines).to.eql([`This form cannot be submitted. Import validated-elements/${entry}.js.`]);
  expect([page.submits, await page.v.validate()]).to.eql([[], false]);
  expect(await shown(page.v)).to.equal('This could not be checked. Try again.');
  await import(`../../entries/${entry}.ts`);
  await nextFrame();
  return page;
}

describe('the lean form', () => {
  it('binds, sends, and shows a server’s errors and a failure', async () => {
    const lines = await errorsLogged(async () => {
      const { v, a } = await mountForm(`${tag('a', 'required')}<input type="hidden" name="t">`);
      const calls = manualSend(v);
      v.data = { a: null };
      await type(a, 'x');
      await press('Enter');
      await calls[0].refuse({ a: ['In use.'] });
      expect([calls[0].data, await shown(a)]).to.eql([{ a: 'x' }, 'In use.']);
      await press('y', 'Enter');
      await calls[1].fail(new Error());
      expect(await shown(v)).to.match(/^Saving could not be confirmed/);
    });
    expect(lines).to.eql([]);
  });

  it('needs the entry of a field in it', async () => {
    const { v } = await lacking('masked-input', '<masked-input name="m" required></masked-input>');
    expect(paths(v)).to.eql(['m']);
  });

  it('needs the entry of a list in it', async () => {
    const list = `<field-list name="l" min-items="1"><template>${tag('a', 'required')}</template></field-list>`;
    expect(paths((await lacking('field-list', list)).v)).to.eql(['l[0].a']);
  });

  it('has an invalid field while its lookup is missing', async () => {
    const { a } = await mountForm(tag('a', 'behaviors="lookup"'));
    expect(a.validationMessage).to.contain('“behaviors” is set up wrongly');
    await import('../../entries/setup/all-behaviors.js');
    expect(a.invalid).to.equal(false);
  });

  it('needs a feature for a plain control', async () => {
    const { v } = await lacking(
      'features/plain-controls',
      '<input name="n" type="number" required>',
    );
    expect(paths(v)).to.eql(['n']);
    v.data = { n: 1 };
    await type(v.querySelector('input'), '1');
    expect(v.data).to.eql({ n: 11 });
  });

  it('needs a feature for a condition', async () => {
    const { v, b } = await lacking(
      'features/conditions',
      tag('a') + tag('b', 'required data-show-when="a"'),
    );
    expect([b.hidden, v.invalid]).to.eql([true, false]);
  });

  it('needs a feature for a model, and keeps its data meanwhile', async () => {
    const { integer, model } = await import('../../entries/model.js');
    const { v, a } = await lacking('features/models', tag('a'), (form) => {
      Object.assign(form, { model: model({ a: integer({ min: 2 }) }), data: { a: 1 } });
    });
    expect([paths(v), a.typedValue, v.dirty]).to.eql([['a'], 1, false]);
  });

  it('needs a feature for a JSON Schema, even for one inside a model, and for another library', async () => {
    const { fromJsonSchema, model } = await import('../../entries/model.js');
    const validate = () => ({ issues: [{ message: 'No.', path: ['a'] }] });
    let other;
    const lines = await errorsLogged(async () => {
      ({ v: other } = await mountForm(tag('a')));
      other.model = { '~standard': { version: 1, vendor: 'other', validate } };
    });
    expect(lines.join()).to.contain('features/schemas.js');
    const inner = fromJsonSchema({
      type: 'object',
      properties: { a: { type: 'string', minLength: 3 } },
    });
    const { v } = await lacking(
      'features/schemas',
      tag('a', 'name="inner.a" value="x"'),
      (form) => {
        form.model = model({ inner });
      },
    );
    expect([paths(v), paths(other)]).to.eql([['inner.a'], ['a']]);
  });
});
