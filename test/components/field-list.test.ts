import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import { boolean, choice, integer, list as listOf, model, text } from '../../entries/index.js';
import { parseCells } from '../../src/form/rows/parse-cells.js';
import { said } from '../support/hosts.js';
import {
  click,
  focused,
  inputOf,
  manualSend,
  mount,
  mountForm,
  named,
  nextTask,
  passesAxe,
  paste,
  paths,
  press,
  select,
  shown,
  type,
} from '../support/user.js';

const buttons = ['up', 'down', 'remove']
  .map((action) => `<button type="button" data-row-action="${action}">${action}</button>`)
  .join('');
const fieldList = (row, attributes = '', name = 'lines') =>
  `<field-list ${name === 'lines' ? 'id="list"' : ''} name="${name}" ${attributes}><template><div>${row}${buttons}</div></template><button type="button" data-row-action="add">Add</button></field-list>`;
const ROW = `<validated-input name="item" label="Item"></validated-input><validated-input name="qty" label="Quantity" type="integer"></validated-input>
  <label for="size">Size</label><select id="size" name="size"><option></option><option value="s">Small</option></select><input type="checkbox" name="gift" aria-label="Gift">`;
const Line = model({
  item: text(),
  qty: integer(),
  size: choice(['s'], { labels: { s: 'Small' } }),
  gift: boolean(),
});
const line = (item, qty = null) => ({ item, qty, size: null, gift: false });

const TABLES = {
  async '<field-list>'() {
    const page = await mountForm(fieldList(ROW, 'max-items="4"'));
    return {
      ...page,
      button: (action, row = 0) => page.v.querySelectorAll(`[data-row-action=${action}]`)[row],
    };
  },
  async '<model-form>'() {
    const page = await mount('<model-form id="v"></model-form>');
    page.v.model = model({ lines: listOf(Line, { maxItems: 4 }) });
    await page.v.updateComplete;
    return {
      ...page,
      button: (action, row = 0) => page.v.shadowRoot.querySelectorAll(`[part~=${action}]`)[row],
    };
  },
};

for (const [kind, table] of Object.entries(TABLES)) {
  async function setUp(...lines) {
    const page = await table();
    page.v.data = { lines };
    await nextFrame();
    return { ...page, cell: (row, name) => named(page.v, `lines[${row}].${name}`) };
  }

  describe(`the rows of ${kind}`, () => {
    it('are added, moved and removed by keyboard, with their text, errors and focus', async () => {
      const { root, v, cell, button } = await setUp(line('a'), line('b'));
      await type(cell(1, 'qty'), '2x');
      v.setErrors({ errors: { 'lines[1].item': ['Sold out'], 'lines[1]': ['Odd'] } });
      button('up', 1).focus();
      await press('Enter');
      expect([cell(0, 'qty').text, paths(v), focused() === button('down')]).to.eql([
        '2x',
        ['lines[0]', 'lines[0].item', 'lines[0].qty'],
        true,
      ]);
      await click(button('add'));
      await press('c');
      await passesAxe(root);
      await click(button('remove'));
      expect([v.data.lines, paths(v), focused() === button('remove')]).to.eql([
        [line('a'), line('c')],
        [],
        true,
      ]);
      v.cancel();
      expect([v.data.lines, v.dirty, cell(1, 'item').text]).to.eql([
        [line('a'), line('b')],
        false,
        'b',
      ]);
    });

    it('get a late server error at their new index', async () => {
      const { v, cell, button } = await setUp(line('a'), line('b'), line('c'));
      const calls = manualSend(v);
      cell(0, 'item').focus();
      await press('Enter');
      await click(button('remove'));
      await calls[0].refuse({ 'lines[0].item': ['Gone'], 'lines[2].item': ['Late'] });
      expect([paths(v), await shown(cell(1, 'item'))]).to.eql([['lines[1].item'], 'Late']);
    });

    it('keep an edit when a refetch puts a row before it', async () => {
      const { v, cell } = await setUp();
      Object.assign(v, { recordKey: 'id', data: { id: 1, lines: [{ id: 8, ...line('a') }] } });
      await type(cell(0, 'qty'), '5');
      await nextTask();
      v.data = {
        id: 1,
        lines: [
          { id: 9, ...line('new') },
          { id: 8, ...line('A') },
        ],
      };
      expect([v.data.lines.map(({ item, qty }) => [item, qty]), v.changes]).to.eql([
        [
          ['new', null],
          ['A', 5],
        ],
        [{ path: 'lines[1].qty', from: null, to: 5 }],
      ]);
      expect(focused() === inputOf(cell(1, 'qty'))).to.equal(true);
    });

    it('accept a pasted block of cells, and flag a cell that cannot be parsed', async () => {
      const { v, cell } = await setUp(line('a'), line(null));
      await paste(cell(1, 'item'), '"3"" nail"\t1,200\tsmall\tTRUE\r\nNut\tfew\r\n');
      expect(v.data.lines).to.eql([
        line('a'),
        { item: '3" nail', qty: 1200, size: 's', gift: true },
        line('Nut'),
      ]);
      expect([cell(2, 'qty').text, paths(v)]).to.eql(['few', ['lines[2].qty']]);
    });

    for (const [why, block] of Object.entries({
      'too many rows': 'a\nb\nc\nd\ne',
      'too many columns': 'a\t1\ts\tyes\tmore',
      'an unknown choice': 'a\t1\nb\t2\thuge',
    })) {
      it(`refuse the whole of a pasted block with ${why}`, async () => {
        const { v, cell } = await setUp(line(null));
        await paste(cell(0, 'item'), block);
        expect([v.data.lines, v.dirty]).to.eql([[line(null)], false]);
        expect(said(cell(0, 'item'))).to.contain('was not entered');
      });
    }
  });
}

describe('<field-list>', () => {
  it('shows min-items rows without touching the data, and leaves no hole in it', async () => {
    const { v, list } = await mountForm(fieldList(ROW, 'min-items="2"'));
    v.data = {};
    expect([list.length, v.data, v.dirty, list.removeRow(0)]).to.eql([2, {}, false, false]);
    await type(named(v, 'lines[1].item'), 'b');
    expect(v.data.lines).to.eql([line(null), line('b')]);
    v.cancel();
    expect([v.data, list.length]).to.eql([{}, 2]);
  });

  it('flags data with more rows than it allows', async () => {
    const { v, list } = await mountForm(fieldList(ROW, 'max-items="1"'));
    v.data = { lines: [line('a'), line('b')] };
    expect([await v.validate(), await shown(list), await shown(v), list.addRow()]).to.eql([
      false,
      'Use at most 1 item.',
      '',
      false,
    ]);
  });

  it('nests, with conditions on its own row and the one around it', async () => {
    const inner = fieldList(
      '<validated-input label="Tag" data-show-when="item"></validated-input>',
      '',
      'tags',
    );
    const { v, list } = await mountForm(
      fieldList(`<validated-input name="item" label="Item"></validated-input>${inner}`),
    );
    v.data = {
      lines: [
        { item: null, tags: ['x'] },
        { item: 'b', tags: ['y', 'z'] },
      ],
    };
    await nextFrame();
    select(named(v, 'lines[1].tags[1]'), 1);
    await press('z');
    list.moveRow(1, 0);
    await press('z');
    expect([v.data.lines[0].tags, named(v, 'lines[1].tags[0]').hidden]).to.eql([
      ['y', 'zzz'],
      true,
    ]);
    named(v, 'lines[0].tags').removeRow(0);
    expect([v.data.lines[0].tags, named(v, 'lines[0].tags[0]').text, list.length]).to.eql([
      ['zzz'],
      'zzz',
      2,
    ]);
  });

  it('keeps each row’s radio when rows change places', async () => {
    const { v, list, form } = await mountForm(
      fieldList(
        '<input type="radio" name="by" value="air"><input type="radio" name="by" value="sea">',
      ),
    );
    v.data = { lines: [{ by: 'air' }, { by: 'sea' }] };
    list.moveRow(0, 1);
    expect([v.data.lines, [...new FormData(form)].join(' ')]).to.eql([
      [{ by: 'sea' }, { by: 'air' }],
      'lines[0].by,sea lines[1].by,air',
    ]);
  });

  it('adopts server-rendered rows, and reports and resets their changes without data', async () => {
    const served = (index, item) => `<p><input name="lines[${index}].item" value="${item}"></p>`;
    const { v, list, form } = await mountForm(
      `<field-list id="list" name="lines"><template><p><input name="item" value="new"></p></template>${served(0, 'a')}${served(7, 'b')}</field-list>`,
    );
    const posted = () => [...new FormData(form)].join(' ');
    list.removeRow(0);
    list.addRow({ item: 'c' });
    list.addRow();
    expect([posted(), v.changes[0].path, v.changes[0].to]).to.eql([
      'lines[0].item,b lines[1].item,c lines[2].item,new',
      'lines',
      [{ item: 'b' }, { item: 'c' }, { item: 'new' }],
    ]);
    form.reset();
    await waitUntil(() => !v.dirty);
    expect(posted()).to.equal('lines[0].item,a lines[1].item,b');
  });

  it('renders table rows in a plain form', async () => {
    const { list, form } =
      await mount(`<form id="form"><field-list id="list" name="lines" min-items="1"><table><tbody>
      <template><tr><td><input name="[a]"></td><td><input name="[b]"></td></tr></template></tbody></table></field-list></form>`);
    await paste(form.elements[0], '1\t2\n3\t4');
    expect([...new FormData(form)].join(' ')).to.equal(
      'lines[0][a],1 lines[0][b],2 lines[1][a],3 lines[1][b],4',
    );
    form.reset();
    expect(list.length).to.equal(1);
  });
});

describe('cells on the clipboard', () => {
  for (const [copied, cells] of [
    [
      'a\tb\r\n\tc\r\n',
      [
        ['a', 'b'],
        ['', 'c'],
      ],
    ],
    ['"a\nb"\t"c""d"', [['a\nb', 'c"d']]],
    ['"quoted"\t5" nail\t"open', [['"quoted"', '5" nail', '"open']]],
  ]) {
    it(`reads ${JSON.stringify(copied)}`, () => expect(parseCells(copied)).to.eql(cells));
  }
});
