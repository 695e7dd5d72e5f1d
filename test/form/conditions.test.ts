import { expect } from '@open-wc/testing';
import { boolean, choice, fromJsonSchema, list, model, text } from '../../entries/index.js';
import { click, manualSend, mount, mountForm, named, paths, tag, type } from '../support/user.js';

const TICK = '<input id="tick" type="checkbox" name="has" aria-label="Has">';
const TAGS = `<field-list name="tags" min-items="1" max-items="1">
  <template><validated-input label="Tag"></validated-input></template></field-list>`;

const posted = (form) => [...new FormData(form).keys()];

async function mountModel(definition, data, attributes = '') {
  const { v } = await mount(`<model-form id="v" ${attributes}></model-form>`);
  Object.assign(v, { model: definition, data });
  await v.updateComplete;
  return v;
}

describe('a hidden list', () => {
  it('is not sent, and no limit of its markup or its model counts', async () => {
    const { v, tick, save } = await mountForm(`${TICK}<div data-show-when="has">${TAGS}</div>`);
    const calls = manualSend(v);
    v.model = model({ has: boolean(), tags: list(text(), { minItems: 3 }) });
    v.data = { has: false, tags: ['a', 'b'] };
    await click(save);
    expect(calls.map(({ data }) => data)).to.eql([{ has: false }]);
    await click(tick);
    expect(paths(v)).to.eql(['tags', 'tags']);
  });
});

describe('a hidden control', () => {
  const NOTE = '<input id="note" name="note" aria-label="Note" value="x" data-show-when="has"';

  it('stays out of the post, whoever enables it', async () => {
    const { v, form, note, save } = await mountForm(
      `${TICK}${NOTE} data-disable-when="submitting">`,
    );
    const calls = manualSend(v);
    await click(save);
    await calls[0].answer();
    expect(posted(form)).to.eql([]);
    note.disabled = false;
    expect(posted(form)).to.eql([]);
  });

  it('gets the disabled state that the page last set, when it shows again', async () => {
    const { tick, note } = await mountForm(`${TICK}${NOTE}>`);
    note.disabled = true;
    await click(tick);
    expect([note.hidden, note.disabled]).to.eql([false, true]);
    await click(tick);
    note.disabled = false;
    await click(tick);
    expect(note.disabled).to.equal(false);
  });
});

describe('a chain of conditions', () => {
  const NAMES = Array.from({ length: 40 }, (_, index) => `q${index}`);

  it('is followed to its end, even in reverse page order', async () => {
    const fields = NAMES.map((name, index) =>
      tag(name, `value="x" ${index > 0 ? `data-show-when="q${index - 1}"` : ''}`),
    );
    const { v, form } = await mountForm(fields.reverse().join(''));
    v.setValue('q0', '');
    expect(posted(form)).to.eql(['q0']);
    v.setValue('q0', 'x');
    expect(posted(form)).to.have.length(NAMES.length);
  });

  it('is followed to its end in a schema', async () => {
    const allOf = NAMES.slice(1).map((name, index) => ({
      if: { required: [`q${index}`] },
      then: { properties: { [name]: { type: 'string' } } },
    }));
    const schema = { type: 'object', properties: { q0: { type: 'string' } }, allOf };
    const data = Object.fromEntries(NAMES.map((name) => [name, 'x']));
    const v = await mountModel(fromJsonSchema(schema), { ...data });
    v.setValue('q0', '');
    expect([v.invalid, v.data]).to.eql([false, {}]);
    await type(named(v, 'q0'), 'x');
    expect(v.data).to.eql(data);
  });
});

describe('a model’s when', () => {
  const Customer = model({
    vat: text({ required: true, when: ({ country }) => country === 'DE' }),
    country: choice(['DE', 'US'], { when: ({ company }) => company }),
    company: boolean(),
  });
  const labels = (v) => [...v.shadowRoot.querySelectorAll('dt')].map((each) => each.textContent);

  for (const [company, shown, errors] of [
    [true, ['Vat', 'Country', 'Company'], ['vat']],
    [false, ['Company'], []],
  ]) {
    it(`agrees in the form, in view mode and on a server, for company: ${company}`, async () => {
      const data = { company, country: 'DE' };
      const view = await mountModel(Customer, { ...data }, 'readonly');
      const form = await mountModel(Customer, { ...data });
      expect([labels(view), paths(form), paths(Customer.validate(data))]).to.eql([
        shown,
        errors,
        errors,
      ]);
    });
  }

  it('follows setValue() in view mode', async () => {
    const view = await mountModel(Customer, { company: true, country: 'DE' }, 'readonly');
    view.setValue('company', false);
    await view.updateComplete;
    expect(labels(view)).to.eql(['Company']);
  });

  it('validates its field if it throws, in a form as on a server', async () => {
    const Order = model({
      site: model({ land: text() }, { optional: true }),
      vat: text({ required: true, when: ({ site }) => site.land === 'DE' }),
    });
    const v = await mountModel(Order, { site: null });
    expect([paths(v), paths(Order.validate({ site: null }))]).to.eql([['vat'], ['vat']]);
  });

  it('stops hiding its field when the model is removed', async () => {
    const { v, vat } = await mountForm(tag('vat'));
    v.model = Customer;
    expect(vat.hidden).to.equal(true);
    v.model = null;
    expect(vat.hidden).to.equal(false);
  });
});
