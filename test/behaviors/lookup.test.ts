import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import { lookup, model, text } from '../../entries/index.js';
import {
  clear,
  codes,
  inputOf,
  leave,
  manualSend,
  mount,
  mountForm,
  named,
  nextTask,
  part,
  press,
  record,
  tag,
  type,
} from '../support/user.js';

const OSLO = { value: 'OSL', label: 'Oslo' };
const posted = (form, name = 'a') => new FormData(form).get(name);

/** A source function whose calls the test answers by hand. */
function manualSource() {
  const calls = [];
  const source = (query) =>
    new Promise((resolve, reject) => calls.push({ query, resolve, reject }));
  async function asked(query) {
    await waitUntil(() => calls.at(-1)?.query === query, `Nobody asked for ${query}`, {
      timeout: 5000,
    });
    return calls.at(-1);
  }
  async function answer(query, options) {
    (await asked(query)).resolve(options);
    await nextTask();
  }
  return { source, asked, answer };
}

describe('a bound value in a lookup', () => {
  for (const [kind, source] of Object.entries({ list: ['5'], function: () => [] })) {
    it(`is canonical, and shows in the locale, with a ${kind} as the source`, async () => {
      const { v, a, form } = await mountForm(tag('a', 'type="decimal" lang="de"'));
      a.behaviors = [lookup(source)];
      v.data = { a: '1.234' };
      expect([a.text, posted(form), v.dirty]).to.eql(['1,234', '1.234', false]);
    });
  }

  it('is never taken for a label', async () => {
    const { v, a, form } = await mountForm(tag('a'));
    a.behaviors = [lookup([OSLO])];
    v.data = { a: 'Oslo' };
    expect(posted(form)).to.equal('Oslo');
  });

  for (const [before, after] of [
    [1, 2],
    [null, 2],
    ['1', '2'],
  ]) {
    it(`of ${JSON.stringify(before)} is replaced by ${JSON.stringify(after)}`, async () => {
      const { v, a } = await mountForm(tag('a'));
      a.behaviors = [
        lookup([
          { value: 1, label: 'Oslo' },
          { value: 2, label: 'Bern' },
        ]),
      ];
      v.data = { a: before };
      await clear(a);
      await type(a, 'Bern');
      expect(v.data.a).to.equal(after);
    });
  }
});

describe('a submit before a lookup’s source has answered', () => {
  async function setUp(options) {
    const page = await mountForm(tag('a'));
    const { source, ...server } = manualSource();
    page.v.model = model({ a: text({ required: true }) });
    page.a.behaviors = [lookup(source, options)];
    const calls = manualSend(page.v);
    await type(page.a, 'Oslo');
    await press('Enter');
    return { ...page, ...server, calls };
  }

  for (const strict of [false, true]) {
    it(`waits, and sends the option’s value${strict ? ', if it is strict' : ''}`, async () => {
      const { a, answer, calls } = await setUp({ strict });
      expect([a.pending, codes(a), calls]).to.eql([true, [], []]);
      await answer('Oslo', [OSLO]);
      await waitUntil(() => calls.length > 0);
      expect([calls[0].data, inputOf(a).ariaExpanded]).to.eql([{ a: 'OSL' }, 'false']);
    });
  }

  it('is refused if a strict lookup has no such option', async () => {
    const { v, a, answer, calls } = await setUp({ strict: true });
    await answer('Oslo', []);
    expect([await v.validate(), codes(a), calls]).to.eql([false, ['type'], []]);
  });

  it('does not hang if the source fails', async () => {
    const { v, a, asked } = await setUp({ strict: true });
    (await asked('Oslo')).reject(new Error());
    expect([await v.validate(), a.text, a.warnings.length]).to.eql([false, 'Oslo', 1]);
  });

  it('is dropped if the user types on', async () => {
    const { v, a, answer, calls } = await setUp();
    await type(a, 'x');
    await answer('Oslox', []);
    await v.validate();
    await nextTask();
    expect(calls).to.eql([]);
  });
});

describe('a lookup’s options that come or change later', () => {
  const STRICT = 'behaviors="lookup" data-options="towns" data-strict';
  const datalist = (options) => `<datalist id="towns">${options}</datalist>`;

  it('give a bound value its label, and refuse it once it has gone', async () => {
    const { v, a, form } = await mountForm(tag('a', STRICT));
    v.data = { a: 'OSL' };
    form.insertAdjacentHTML('beforeend', datalist('<option value="OSL">Oslo</option>'));
    await nextFrame();
    expect([a.text, codes(a), v.dirty]).to.eql(['Oslo', [], false]);
    form.querySelector('option').textContent = 'Christiania';
    await nextFrame();
    expect(inputOf(a).value).to.equal('Christiania');
    form.querySelector('datalist').outerHTML = datalist('<option value="ROM">Rome</option>');
    await nextFrame();
    expect([codes(a), v.data]).to.eql([['type'], { a: 'OSL' }]);
  });

  it('refuse a picked option that has gone, and keep its text and its value', async () => {
    const { a, towns } = await mount(tag('a', STRICT) + datalist('<option value="OSL">Oslo'));
    await type(a, 'os');
    await press('ArrowDown', 'Enter');
    towns.replaceChildren();
    await nextFrame();
    expect([a.text, a.value, codes(a)]).to.eql(['Oslo', 'OSL', ['type']]);
  });

  it('count in an array that the app fills', async () => {
    const { a } = await mount(tag('a'));
    const towns = [];
    a.behaviors = [lookup(towns, { strict: true })];
    towns.push(OSLO);
    await type(a, 'oslo');
    expect(a.value).to.equal('OSL');
  });

  it('are each row’s own, if its template has the datalist', async () => {
    const { v } = await mountForm(`<field-list name="stops" min-items="2"><template>
      <validated-input name="town" label="Town" ${STRICT}></validated-input>
      ${datalist('<option value="OSL">Oslo</option>')}</template></field-list>`);
    v.querySelectorAll('datalist')[1].innerHTML = '<option value="ROM">Rome</option>';
    const fields = [0, 1].map((at) => named(v, `stops[${at}].town`));
    for (const field of fields) await type(field, 'Oslo');
    expect(fields.map(({ value }) => value)).to.eql(['OSL', '']);
  });
});

describe('the keys of a lookup', () => {
  const activeOption = (field) => inputOf(field).getAttribute('aria-activedescendant');

  async function opened() {
    const { a } = await mount(tag('a'));
    const server = manualSource();
    a.behaviors = [lookup(server.source)];
    await type(a, 'Os');
    await server.answer('Os', ['Oslo', 'Osaka']);
    await press('ArrowDown');
    expect(activeOption(a)).not.to.equal(null);
    return { a, ...server };
  }

  for (const key of ['a', 'Backspace', 'ArrowLeft', 'ArrowRight', 'Home', 'End']) {
    it(`${key} leaves the active option, and keeps the list open`, async () => {
      const { a } = await opened();
      await press(key);
      expect([activeOption(a), inputOf(a).ariaExpanded]).to.eql([null, 'true']);
    });
  }

  for (const key of ['Escape', 'Alt+ArrowUp']) {
    it(`${key} closes the list, and a late answer does not open it`, async () => {
      const { a, answer } = await opened();
      await press('l', key);
      await answer('Osl', ['Oslo']);
      expect([a.text, inputOf(a).ariaExpanded]).to.eql(['Osl', 'false']);
    });
  }

  it('an answer after the user has left still gives the value, and reports it', async () => {
    const { a, answer } = await opened();
    await type(a, 'tia');
    leave();
    const reports = ['input', 'change'].map((name) => record(a, name, () => a.value));
    await answer('Ostia', [{ value: 'OST', label: 'Ostia' }]);
    expect(reports).to.eql([['OST'], ['OST']]);
    expect([a.value, inputOf(a).ariaExpanded]).to.eql(['OST', 'false']);
  });
});

describe('view mode', () => {
  for (const [kind, source] of Object.entries({ list: [OSLO], function: async () => [OSLO] })) {
    it(`shows the label that a lookup’s ${kind} has`, async () => {
      const { v } = await mount('<model-form id="v" readonly></model-form>');
      v.model = model({ town: text({ behaviors: [lookup(source)] }) });
      v.data = { town: 'OSL' };
      await waitUntil(() => part(v, 'value')?.textContent === 'Oslo');
    });
  }
});
