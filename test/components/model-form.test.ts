import { expect, waitUntil } from '@open-wc/testing';
import { html } from 'lit';
import { z } from 'zod';
import {
  boolean,
  choice,
  date,
  file,
  integer,
  list,
  model,
  tel,
  text,
} from '../../entries/index.js';
import {
  clear,
  click,
  focused,
  inputOf,
  mount,
  passesAxe,
  paths,
  press,
  record,
  shown,
  type,
} from '../support/user.js';

const Line = model(
  {
    item: choice(['tea', 'jam'], { labels: { tea: 'Tea' } }),
    qty: integer({ label: 'Quantity', required: true }),
  },
  {
    rules: [({ item, qty }) => (item === 'jam' && qty > 9 ? 'Too much jam' : undefined)],
  },
);
const Order = model({
  title: text({ required: true }),
  dueDate: date(),
  note: text({ multiline: true }),
  paid: boolean(),
  days: list(choice(['Mon', 'Tue'])),
  ship: model({ zip: text({ mask: '99-99' }) }),
  lines: list(Line, { minItems: 1 }),
});
const sample = () => ({
  title: 'Spring',
  dueDate: '2026-03-01',
  note: null,
  paid: true,
  days: ['Tue'],
  ship: { zip: '12-34' },
  lines: [
    { item: 'tea', qty: 1 },
    { item: 'jam', qty: 2 },
    { item: null, qty: 3 },
  ],
});

async function setUp(attributes = '', settings = { model: Order, data: sample() }) {
  const { root, v } = await mount(`<model-form id="v" ${attributes}></model-form>`);
  Object.assign(v, settings);
  await v.updateComplete;
  const find = (selector) => v.shadowRoot.querySelector(selector);
  return {
    root,
    v,
    find,
    named: (name) => find(`[name="${name}"]`),
    button: (path) => find(`button[data-for="${path}"]`),
  };
}

describe('<model-form>', () => {
  it('renders a suitable control for each field, clean and accessible', async () => {
    const { root, v, named } = await setUp();
    expect(
      ['title', 'note', 'paid', 'ship.zip', 'lines[0].item'].map((name) => named(name).localName),
    ).to.eql(['validated-input', 'textarea', 'input', 'masked-input', 'select']);
    expect([
      named('dueDate').label,
      named('dueDate').text,
      named('lines[0].item').selectedOptions[0].text,
      named('lines[1].qty').label,
    ]).to.eql(['Due date', '03/01/2026', 'Tea', 'Quantity, Row 2']);
    expect([v.invalid, v.dirty, v.data]).to.eql([false, false, sample()]);
    await passesAxe(root);
  });

  it('keeps text, errors and values with their rows when one is removed, and cancels it all', async () => {
    const { v, named, button } = await setUp();
    const [second, third] = [named('lines[1].item'), named('lines[2].qty')];
    await type(third, 'x');
    v.setErrors({ errors: { 'lines[1].item': ['Sold out'] } });
    const { text: typed } = third;
    button('lines[0]').focus();
    await press('Enter');
    expect([third.name, third.text, second.name, second.value, paths(v)]).to.eql([
      'lines[1].qty',
      typed,
      'lines[0].item',
      'jam',
      ['lines[0].item', 'lines[1].qty'],
    ]);
    expect([v.data.lines, focused() === button('lines[0]')]).to.eql([
      [
        { item: 'jam', qty: 2 },
        { item: null, qty: null },
      ],
      true,
    ]);
    v.cancel();
    expect([
      v.data,
      v.invalid,
      v.dirty,
      [0, 1, 2].map((row) => named(`lines[${row}].qty`).value + named(`lines[${row}].item`).value),
    ]).to.eql([sample(), false, false, ['1tea', '2jam', '3']]);
  });

  it('adds a row and moves into it, and shows row and list errors on a save', async () => {
    const { root, v, find, named, button } = await setUp('', { model: Order });
    await type(named('title'), 'A');
    await press('Enter');
    await waitUntil(() => find('p[part=error]')?.textContent === 'Add at least 1 item.');
    await click(button('lines'));
    expect(focused() === named('lines[0].item')).to.equal(true);
    await press('ArrowDown', 'ArrowDown', 'Tab', '1', '0');
    await waitUntil(() => find('tbody p[part=error]')?.textContent === 'Too much jam');
    expect(v.data.lines).to.eql([{ item: 'jam', qty: 10 }]);
    await passesAxe(root);
  });

  it('edits a list of plain values', async () => {
    const { v, named, button } = await setUp('', {
      model: model({ tags: list(text({ required: true })) }),
      data: { tags: ['a', 'b'] },
    });
    await click(button('tags'));
    await press('c');
    await click(button('tags[0]'));
    expect([v.data.tags, named('tags[1]').value]).to.eql([['b', 'c'], 'c']);
  });

  it('shows but does not edit a read-only list', async () => {
    const { find } = await setUp('', {
      model: model({ tags: list(text(), { readOnly: true }) }),
      data: { tags: ['y'] },
    });
    expect([find('[part~=field], button[data-for]'), find('[part=value]').textContent]).to.eql([
      null,
      'y',
    ]);
  });

  it('edits a key with a dot in it', async () => {
    const { v, find } = await setUp('', { model: model({ 'a.b': text() }), data: { 'a.b': null } });
    await type(find('[part~=field]'), 'x');
    expect(v.data).to.eql({ 'a.b': 'x' });
  });

  it('goes from view to edit and back, by keyboard', async () => {
    const { root, v, find, named } = await setUp('readonly');
    const saves = record(v, 'save', ({ detail }) => detail.changes);
    const values = () =>
      [...v.shadowRoot.querySelectorAll('[part=value]')]
        .map(({ textContent }) => textContent)
        .slice(0, 7);
    expect(values()).to.eql(['Spring', '03/01/2026', '–', 'Yes', 'Tue', '12-34', 'Tea']);
    await passesAxe(root);
    find('[part~=edit]').focus();
    await press('Enter');
    expect(focused() === inputOf(named('title'))).to.equal(true);
    await clear(named('title'));
    await press('X', 'Enter');
    await waitUntil(() => values()[0] === 'X');
    expect([saves, v.dirty, focused() === find('[part~=edit]')]).to.eql([
      [[{ path: 'title', from: 'Spring', to: 'X' }]],
      false,
      true,
    ]);
  });

  it('stays open while the page saves, for the server’s answer', async () => {
    const { v, find, named } = await setUp('readonly');
    v.addEventListener('save', (event) => event.preventDefault());
    await click(find('[part~=edit]'));
    await press('X', 'Enter');
    v.setErrors({ errors: { title: ['Taken'] } });
    expect([await shown(named('title')), v.dirty]).to.eql(['Taken', true]);
    await click(find('[part~=cancel]'));
    expect([v.data.title, named('title')]).to.eql(['Spring', null]);
  });

  it('renders a file input and the behaviors that a definition names', async () => {
    const Scan = model({ scan: file({ accept: '.pdf' }), title: text({ behaviors: 'counter' }) });
    const { v, named } = await setUp('', { model: Scan });
    const chosen = new DataTransfer();
    chosen.items.add(new File(['x'], 'a.txt'));
    named('scan').files = chosen.files;
    named('scan').dispatchEvent(new Event('change'));
    await waitUntil(() => named('title').shadowRoot.querySelector('[part=counter]'));
    expect([v.data.scan.name, v.errors.map(({ message }) => message)]).to.eql([
      'a.txt',
      ['“a.txt” is not one of these kinds: .pdf.'],
    ]);
  });

  it('shows a code from left to right in right-to-left text', async () => {
    const { find } = await setUp('readonly dir="rtl"', {
      model: model({ phone: tel() }),
      data: { phone: '+1 202 555' },
    });
    expect(find('[part=value] > *').matches(':dir(ltr)')).to.equal(true);
  });

  for (const width of [280, 375, 500, 760]) {
    it(`keeps a row’s fields and buttons within it at ${width}px`, async () => {
      const Visit = model({ who: text(), where: text(), day: date(), guests: integer() });
      const { find } = await setUp(`style="width: ${width}px"`, {
        model: model({ visits: list(Visit) }),
        data: { visits: [{}] },
      });
      const row = find('[part=row]');
      const edge = row.getBoundingClientRect().right;
      const boxes = [...row.querySelectorAll('[part~=field], button')].map((each) =>
        each.getBoundingClientRect(),
      );
      expect(boxes.map(({ right }) => right <= edge)).to.eql(Array(7).fill(true));
      expect(boxes[1].top >= boxes[0].bottom, 'is stacked').to.equal(width < 480);
    });
  }

  it('leaves room to type in a nested list on a phone', async () => {
    const { named } = await setUp('style="width: 280px"', {
      model: model({ polls: list(model({ choices: list(text()) })) }),
      data: { polls: [{ choices: ['Yes'] }] },
    });
    expect(named('polls[0].choices[0]').offsetWidth).to.be.at.least(96);
  });

  it('lets the page replace a control, in each row too', async () => {
    const { v, named } = await setUp('', {
      model: Order,
      data: sample(),
      controls: {
        'lines[].qty': ({ name, label }) =>
          html`<input type="range" name=${name} aria-label=${label} max="5">`,
        title: ({ name }) =>
          Object.assign(document.createElement('textarea'), { name, ariaLabel: 'Title' }),
      },
    });
    expect(v.invalid).to.equal(false);
    named('lines[1].qty').focus();
    await press('ArrowUp');
    expect([named('title').value, v.data.lines[1].qty]).to.eql(['Spring', 3]);
  });

  it('renders another library’s schema in the page’s language', async () => {
    const schema = z.object({ age: z.int().min(18, 'Adults').meta({ title: 'Alter' }) });
    const { v, find, named } = await setUp('lang="de"', { model: schema });
    await type(named('age'), '9');
    expect([named('age').label, v.data, v.errors[0].message]).to.eql([
      'Alter',
      { age: 9 },
      'Adults',
    ]);
    await waitUntil(() => find('[part~=save]').textContent === 'Speichern', '', {
      timeout: 10_000,
    });
  });
});
