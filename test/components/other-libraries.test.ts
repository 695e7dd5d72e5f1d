// Wraps the real controls of Web Awesome, Material Web and Shoelace.
import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import '../../entries/index.js';
import {
  click,
  codes,
  itExcept,
  leave,
  manualSend,
  mount,
  mountForm,
  needsDevTools,
  nextTask,
  part,
  paste,
  press,
  record,
  shown,
  spoken,
  type,
} from '../support/user.js';

// Only Chromium's driver knows this key by its name.
const SPACE = ' ';

const each = (tag, attributes = '') =>
  ['1', '2', '3']
    .map((value) => `<${tag} ${attributes} value="${value}">Item ${value}</${tag}>`)
    .join('');

const within = (tag, children, attributes = '') =>
  `<${tag} name="n" ${attributes}>${children}</${tag}>`;

const valuesOf = (elements) => elements.map(({ value }) => value).join();
const checkedIn = (root, property = 'checked') =>
  valuesOf([...root.querySelectorAll('[value]')].filter((item) => item[property] === true));

// Each case starts from `first`, which the control shows as `firstShown`. The keys give `edited`.
const toggle = (tag, role, property = 'checked') => ({
  markup: within(tag, ''),
  role,
  shows: (w) => w.control[property],
  first: true,
  firstShown: true,
  keys: [SPACE],
  edited: false,
  empty: false,
});

const choice = (markup, role, property, keys) => ({
  markup,
  role,
  shows: (w) => checkedIn(w, property),
  first: 2,
  firstShown: '2',
  keys,
  edited: 3,
  empty: null,
});

const radios = (markup) => choice(markup, 'radiogroup', 'checked', ['ArrowDown']);

const select = (tag, option) =>
  choice(within(tag, each(option)), 'combobox', 'selected', [SPACE, 'ArrowDown', SPACE]);

const list = (markup, role, property, keys, edited) => ({
  ...choice(markup, role, property, keys),
  first: [2],
  edited,
  empty: [],
});

const checkboxes = (tag) => list(each(tag, 'name="n"'), 'group', 'checked', [SPACE], [1, 2]);

const multipleSelect = (tag, option) =>
  list(
    within(tag, each(option), 'multiple'),
    'combobox',
    'selected',
    [SPACE, 'ArrowUp', 'Enter', 'Escape'],
    [1, 2],
  );

const slider = (tag) => ({
  markup: within(tag, ''),
  role: 'slider',
  shows: (w) => w.control.value,
  first: 2,
  firstShown: 2,
  keys: ['ArrowRight'],
  edited: 3,
});

const input = (tag) => ({
  markup: within(tag, ''),
  role: 'textbox',
  shows: (w) => w.control.value,
  first: 'a',
  firstShown: 'a',
  keys: ['End', 'b'],
  edited: 'ab',
  empty: null,
});

const CASES = {
  'wa-switch': toggle('wa-switch', 'switch'),
  'md-switch': toggle('md-switch', 'switch', 'selected'),
  'sl-switch': toggle('sl-switch', 'switch'),
  'wa-checkbox': toggle('wa-checkbox', 'checkbox'),
  'md-checkbox': toggle('md-checkbox', 'checkbox'),
  'sl-checkbox': toggle('sl-checkbox', 'checkbox'),
  'wa-checkboxes': checkboxes('wa-checkbox'),
  'md-checkboxes': checkboxes('md-checkbox'),
  'sl-checkboxes': checkboxes('sl-checkbox'),
  'wa-radio-group': radios(within('wa-radio-group', each('wa-radio'))),
  'md-radios': radios(each('md-radio', 'name="n"')),
  'sl-radio-group': radios(within('sl-radio-group', each('sl-radio'))),
  'wa-select': select('wa-select', 'wa-option'),
  'md-outlined-select': select('md-outlined-select', 'md-select-option'),
  'sl-select': select('sl-select', 'sl-option'),
  'wa-select multiple': multipleSelect('wa-select', 'wa-option'),
  'sl-select multiple': multipleSelect('sl-select', 'sl-option'),
  'wa-slider': slider('wa-slider'),
  'md-slider': slider('md-slider'),
  'sl-range': slider('sl-range'),
  'wa-input': input('wa-input'),
  'md-outlined-text-field': input('md-outlined-text-field'),
  'sl-input': input('sl-input'),
  'sl-textarea': input('sl-textarea'),
};

// The selects and groups come before their options, which is the harder order.
const MODULES = [
  ...'switch checkbox radio-group radio select option slider input'
    .split(' ')
    .map((name) => `@awesome.me/webawesome/dist/components/${name}/${name}.js`),
  ...'switch/switch checkbox/checkbox radio/radio select/outlined-select select/select-option slider/slider textfield/outlined-text-field'
    .split(' ')
    .map((name) => `@material/web/${name}.js`),
  ...'switch checkbox radio-group radio select option range input textarea'
    .split(' ')
    .map((name) => `@shoelace-style/shoelace/dist/components/${name}/${name}.js`),
];

const wrap = (markup, attributes = '') =>
  `<validated-field id="w" label="Thing" ${attributes}>${markup}</validated-field>`;

/** A library's element renders in microtasks, and Material's select also in a task. */
async function rendered() {
  await nextTask();
  await nextFrame();
}

/** A select takes the next key only once its list has opened. */
async function operate(w, keys) {
  const { control } = w;
  const opened = new Promise((resolve) => {
    for (const name of ['opened', 'wa-after-show', 'sl-after-show']) {
      control.addEventListener(name, resolve);
    }
  });
  w.focus();
  await press(keys[0]);
  if ('selectedOptions' in control) await opened;
  await press(...keys.slice(1));
  await rendered();
}

async function bound(markup, data, attributes) {
  const page = await mountForm(wrap(markup, attributes));
  page.v.data = data;
  await rendered();
  return page;
}

describe('another library’s control', () => {
  it('shows the bound data when its library loads after the kit', async () => {
    const cases = Object.entries(CASES);
    const { v } = await mountForm(
      cases.map(([, { markup }], at) => wrap(markup.replaceAll('"n"', `"n${at}"`))).join(''),
    );
    const data = Object.fromEntries(cases.map(([, { first }], at) => [`n${at}`, first]));
    v.data = structuredClone(data);
    const changes = record(v, 'data-changed');
    for (const name of MODULES) await import(`/node_modules/${name}`);
    await rendered();
    const wrappers = v.querySelectorAll('validated-field');
    expect(cases.map(([tag, { shows }], at) => [tag, shows(wrappers[at])])).to.eql(
      cases.map(([tag, { firstShown }]) => [tag, firstShown]),
    );
    expect([v.data, v.dirty, v.errors, changes]).to.eql([data, false, [], []]);
  }).timeout(120_000);

  for (const [tag, sample] of Object.entries(CASES)) {
    const { markup, role, shows, first, firstShown, keys, edited, empty } = sample;

    describe(tag, () => {
      it('writes an edit to the data in its type, and takes it back on a reset', async () => {
        const { v, w, form } = await bound(markup, { n: first });
        const changes = record(v, 'data-changed');
        expect([shows(w), v.dirty]).to.eql([firstShown, false]);
        await operate(w, keys);
        expect([v.data.n, v.dirty, codes(v)]).to.eql([edited, true, []]);
        form.reset();
        await rendered();
        expect([shows(w), v.dirty, changes]).to.eql([firstShown, false, [edited, first]]);
      });

      it('goes back to its default when a plain form is reset', async () => {
        const { w, form } = await mount(`<form id="form">${wrap(markup)}</form>`);
        await rendered();
        const state = () => [shows(w) ?? '', w.typedValue, w.dirty];
        const atStart = state();
        w.typedValue = first;
        await rendered();
        expect([shows(w), w.dirty, new FormData(form).has('n')]).to.eql([firstShown, true, true]);
        form.reset();
        await rendered();
        expect([state(), w.dirty]).to.eql([atStart, false]);
      });

      it('counts only while its condition holds', async () => {
        const { v, w, form } = await mountForm(
          `<input type="checkbox" name="on"><div data-show-when="on">${wrap(markup)}</div>`,
        );
        const calls = manualSend(v);
        v.data = { on: false, n: first };
        await rendered();
        form.requestSubmit();
        await calls[0].answer();
        expect([calls[0].data, new FormData(form).has('n')]).to.eql([{ on: false }, false]);
        v.setValue('on', true);
        await rendered();
        expect([shows(w), !!w.control.disabled, new FormData(form).has('n')]).to.eql([
          firstShown,
          false,
          true,
        ]);
      });

      it('keeps its value in a row that moves up', async () => {
        const { v } = await mountForm(
          `<field-list name="rows"><template><div>${wrap(markup)}
            <button type="button" data-row-action="remove">Remove</button></div></template></field-list>`,
        );
        v.data = { rows: [{ n: edited }, { n: first }] };
        await rendered();
        expect([v.dirty, codes(v)]).to.eql([false, []]);
        v.querySelector('[data-row-action=remove]').click();
        await rendered();
        const w = v.querySelector('validated-field');
        expect([v.data.rows, w.name, shows(w)]).to.eql([[{ n: first }], 'rows[0].n', firstShown]);
      });

      if (empty !== undefined) {
        it('is an error while it is required and empty', async () => {
          const { v, w } = await bound(markup, { n: first }, 'required');
          expect(codes(v)).to.eql([]);
          v.data = { n: empty };
          await rendered();
          expect([codes(v), !!shows(w), w.typedValue, v.dirty]).to.eql([
            ['required'],
            false,
            empty,
            false,
          ]);
        });
      }

      itExcept(needsDevTools, 'is named by the wrapper', async () => {
        await bound(markup, {});
        expect((await spoken(role)).name).to.equal('Thing');
      });

      if (/slider|range|input|select|text/.test(tag)) {
        it('keeps its width', async () => {
          const { w, bare } = await mount(`${wrap(markup)}<div id="bare">${markup}</div>`);
          await rendered();
          expect(w.control.offsetWidth).to.equal(bare.firstElementChild.offsetWidth);
        });
      }

      if (first === 2 && role !== 'slider') {
        it('flags a value that no option has, and leaves it in the data', async () => {
          const { v, w } = await bound(markup, { n: 2 });
          v.data = { n: 4 };
          await rendered();
          expect([v.data.n, codes(v), shows(w), v.dirty]).to.eql([4, ['type'], '', false]);
        });
      }

      if (role === 'combobox' && first === 2) {
        it('shows a value whose option comes later', async () => {
          const { v, w } = await bound(markup, { n: 4 });
          const option = document.createElement(w.control.firstElementChild.localName);
          option.setAttribute('value', '4');
          w.control.append(option);
          await waitUntil(() => shows(w) === '4' && !v.invalid);
          expect([v.data.n, v.dirty]).to.eql([4, false]);
        });
      }

      if (role === 'textbox') {
        it('reads and shows a number in the locale, and posts it in canonical form', async () => {
          const { v, w, form } = await bound(markup, { n: 1.5 }, 'type="number" lang="de" max="9"');
          expect(shows(w)).to.equal('1,5');
          w.focus();
          await press('Control+a');
          await type(w.control, '1.234');
          leave();
          await rendered();
          expect([v.data.n, new FormData(form).get('n'), codes(v)]).to.eql([1234, '1234', ['max']]);
          expect(await shown(w)).to.contain('9');
        });
      }
    });
  }

  it('takes a default and `required` from its own markup', async () => {
    const { v, form } = await mountForm(
      [
        '<sl-checkbox name="a" checked></sl-checkbox>',
        '<md-switch name="b" selected></md-switch>',
        `<sl-select name="c" value="1 3" multiple>${each('sl-option')}</sl-select>`,
        '<md-outlined-select name="d"><md-select-option value="x" selected></md-select-option></md-outlined-select>',
        `<wa-radio-group name="e" value="2">${each('wa-radio')}</wa-radio-group>`,
        '<md-slider name="f"></md-slider>',
        '<sl-input name="g" required></sl-input>',
      ]
        .map((markup) => wrap(markup))
        .join(''),
    );
    const calls = manualSend(v);
    await rendered();
    expect([v.dirty, codes(v)]).to.eql([false, ['required']]);
    v.setValue('g', 'z');
    form.requestSubmit();
    expect(calls[0].data).to.eql({
      a: true,
      b: true,
      c: ['1', '3'],
      d: 'x',
      e: '2',
      f: 50,
      g: 'z',
    });
  });

  it('is switched by a click on the wrapper’s label, and then shows its error', async () => {
    for (const tag of ['wa-switch', 'md-switch', 'sl-switch']) {
      const { v, w } = await bound(within(tag, ''), { n: true }, 'required');
      part(w, 'label').click();
      await rendered();
      expect([v.data.n, !!(await shown(w))], tag).to.eql([false, true]);
    }
  });

  it('is a field of a <validated-form> without a wrapper too', async () => {
    const cases = Object.values(CASES);
    const { v } = await mountForm(
      cases.map(({ markup }, at) => markup.replaceAll('"n"', `"n${at}"`)).join(''),
    );
    const calls = manualSend(v);
    const data = Object.fromEntries(cases.map(({ first }, at) => [`n${at}`, first]));
    v.data = structuredClone(data);
    await rendered();
    expect([v.querySelector('sl-input').value, v.querySelector('md-switch').selected]).to.eql([
      'a',
      true,
    ]);
    v.querySelector('form').requestSubmit();
    expect(calls[0].data).to.eql(data);
  });

  it('takes its cell of a pasted block, and gives it back on an undo', async () => {
    const row = [
      '<input name="item">',
      '<md-switch name="on"></md-switch>',
      `<wa-select name="pick">${each('wa-option')}</wa-select>`,
      `<sl-radio-group name="radio">${each('sl-radio')}</sl-radio-group>`,
      '<wa-slider name="level"></wa-slider>',
      '<sl-input name="note"></sl-input>',
    ];
    const { v } = await mountForm(
      `<field-list name="lines"><template>${row.join('')}</template></field-list>`,
    );
    const before = { item: 'a', on: false, pick: '1', radio: '1', level: 1, note: 'x' };
    v.data = { lines: [{ ...before }] };
    await rendered();
    await paste(v.querySelector('input'), 'b\tyes\titem 2\t3\t40\ty');
    await rendered();
    expect(v.data.lines).to.eql([
      { item: 'b', on: true, pick: '2', radio: '3', level: 40, note: 'y' },
    ]);
    await press('Control+z');
    await rendered();
    expect([v.data.lines, v.querySelector('sl-input').value]).to.eql([[before], 'x']);
  });

  for (const tag of ['sl-input', 'wa-input', 'md-outlined-text-field']) {
    it(`<${tag}> reads a pasted cell in the locale, also in a new row`, async () => {
      const { v } =
        await mountForm(`<field-list name="lines" lang="de"><template><input name="item">
        ${wrap(within(tag, ''), 'type="decimal"')}</template></field-list>`);
      v.data = { lines: [{ item: 'a', n: '1' }] };
      await rendered();
      await paste(v.querySelector('input'), 'x\t1.234\ny\t2,5\nz\t1.234');
      await rendered();
      expect(v.data.lines.map(({ n }) => n)).to.eql(['1234', '2.5', '1234']);
      expect([...v.querySelectorAll(tag)].map(({ value }) => value)).to.eql([
        '1.234',
        '2,5',
        '1.234',
      ]);
      await press('Control+z');
      await rendered();
      expect([v.data.lines, v.querySelector(tag).value]).to.eql([[{ item: 'a', n: '1' }], '1']);
    });
  }

  it('blocks a plain form and shows why, though Shoelace is not form-associated', async () => {
    const { w, save, submits } = await mount(
      `<form>${wrap(within('sl-input', ''), 'required')}<button id="save">Save</button></form>`,
    );
    await click(save);
    await waitUntil(() => shown(w));
    expect(submits).to.eql([]);
  });

  itExcept(needsDevTools, 'keeps its own label, and is described by the hint', async () => {
    await bound('<sl-input name="n" label="Own"></sl-input>', {}, 'hint="Hint"');
    expect(await spoken()).to.include({ name: 'Own', description: 'Hint' });
  });
});
