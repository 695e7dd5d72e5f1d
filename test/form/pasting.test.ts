import { expect, nextFrame } from '@open-wc/testing';
import fc from 'fast-check';
import { sendMouse } from '@web/test-runner-commands';
import {
  boolean,
  choice,
  fromJsonSchema,
  integer,
  list,
  loadLanguage,
  model,
  text,
} from '../../entries/index.js';
import { copiedCells } from '../../src/form/rows/copied-cells.js';
import { said } from '../support/hosts.js';
import { SEED } from '../support/reading.js';
import {
  devTools,
  focused,
  hover,
  inputOf,
  itExcept,
  mount,
  mountForm,
  named,
  needsDevTools,
  part,
  paste,
  press,
  record,
  type,
} from '../support/user.js';

const field = (name, more = '') =>
  `<validated-input name="${name}" label="The ${name}" ${more}></validated-input>`;
const rows = (row) =>
  `<field-list id="list" name="lines" min-items="1"><template><div>${row}</div></template></field-list>`;
const select = (name, ...options) =>
  `<select name="${name}" aria-label="${name}">${options.map((each) => `<option>${each}</option>`).join('')}</select>`;
const table = (cells) =>
  `<table>${cells.map((row) => `<tr><td>${row.join('<td>')}`).join('')}</table>`;
const isCompany = ({ kind }) => kind === 'company';

const FORMS = {
  '<field-list>': () =>
    mountForm(
      rows(
        field('item') +
          select('kind', 'person', 'company') +
          field('vat', 'data-show-when="kind=company"') +
          field('qty', 'type="integer"') +
          field('box'),
      ),
    ),
  async '<model-form>'() {
    const page = await mount('<model-form id="v"></model-form>');
    const line = model({
      item: text({ label: 'The item' }),
      kind: choice(['person', 'company']),
      vat: text({ when: isCompany }),
      qty: integer(),
      box: text(),
    });
    page.v.model = model({ lines: list(line) });
    return page;
  },
};

const FIRST = { item: 'z', kind: 'person', qty: 9 };

for (const [name, make] of Object.entries(FORMS)) {
  describe(`a block pasted into a ${name}`, () => {
    async function pasted(block, html) {
      const page = await make();
      const { v } = page;
      v.data = { lines: [{ ...FIRST }] };
      await nextFrame();
      const item = named(v, 'lines[0].item');
      const reports = record(v, 'data-changed');
      await paste(item, block, html);
      const cells = () =>
        v.data.lines.map(({ item, vat, qty, box }) => [item, vat, qty, box].join());
      return { ...page, item, reports, cells };
    }

    for (const [what, block, expected] of [
      [
        'has the conditional column',
        'a\tcompany\t123\t1\tx\nb\tperson\t\t2\ty',
        ['a,123,1,x', 'b,,2,y'],
      ],
      [
        'ends with the conditional column',
        'a\tcompany\t123\nb\tcompany\t678',
        ['a,123,9,', 'b,678,,'],
      ],
      ['leaves out a column that stays hidden', 'a\tperson\t1\nb\tperson\t2', ['a,,1,', 'b,,2,']],
      ['has an empty column for a hidden field', 'a\tperson\t\t1', ['a,,1,']],
      ['starts with a header', 'The item *\tKIND\tQty\na\tperson\t1', ['a,,1,']],
      ['ends with empty lines', 'a\tperson\r\n\t\r\n\r\n', ['a,,9,']],
      ['has ditto marks', 'a\tperson\n"\tperson\n"\tperson', ['a,,9,', '",,,', '",,,']],
    ]) {
      it(`puts each cell into its column if it ${what}`, async () => {
        expect((await pasted(block)).cells()).to.eql(expected);
      });
    }

    for (const [what, block, place] of [
      ['an unknown choice', 'a\tperson\nb\tcharity', '“charity” in row 2, column 2'],
      [
        'a cell for a field that stays hidden',
        'a\tcompany\t1\t2\tx\nb\tperson\t123\t2\ty',
        '“123” in row 2, column 3',
      ],
      ['a cell too many', 'a\tcompany\t1\t2\tx\tmore', '“more” in row 1, column 6'],
      [
        'a header in another order',
        'item\tkind\tbox\tqty\na\tperson\t1\t2',
        '“box” in row 1, column 3',
      ],
    ]) {
      it(`is refused for ${what}, names the cell, and changes nothing`, async () => {
        const { v, item, reports } = await pasted(block);
        expect([v.data, v.dirty, reports, item.text]).to.eql([{ lines: [FIRST] }, false, [], 'z']);
        expect(said(item)).to.contain(place);
      });
    }

    it('follows the HTML table where the text is ambiguous', async () => {
      const html = table([
        ['"a', 'person'],
        ['b"', 'person'],
      ]);
      expect((await pasted('"a\tperson\nb"\tperson', html)).cells()).to.eql(['"a,,9,', 'b",,,']);
    });

    it('is taken back by one undo, also from a row that it added', async () => {
      const { v, item } = await pasted('a\tcompany\tDE\t1\tx\nb\tperson\t\tfew\ty');
      await nextFrame();
      named(v, 'lines[1].box').focus();
      await press('Control+z');
      expect([v.data, v.dirty, v.invalid]).to.eql([{ lines: [FIRST] }, false, false]);
      expect(focused()).to.equal(inputOf(item));
      await press('Control+z');
      expect(item.text).to.equal('z');
    });

    it('is taken back after a store has handed back a copy', async () => {
      const { v } = await pasted('a\tperson\t1\nb\tperson\t2');
      v.data = structuredClone(v.data);
      await press('Control+z');
      expect([v.data, v.dirty]).to.eql([{ lines: [FIRST] }, false]);
    });

    it('is not taken back by an undo of later typing', async () => {
      const { item, cells } = await pasted('a\tperson\t1\nb\tperson\t2');
      await type(item, 'x');
      await press('Control+z');
      expect(cells()).to.eql(['a,,1,', 'b,,2,']);
    });

    it('loses the quoting of a single cell', async () => {
      const { item } = await pasted('"27"" wide"\r\n');
      expect(item.value.replace('z', '')).to.equal('27" wide');
    });

    itExcept(needsDevTools, 'may come from a phone’s keyboard', async () => {
      const { cells } = await pasted('x');
      await devTools('Input.insertText', { text: 'a\tperson\nb\tperson' });
      expect(cells()).to.eql(['a,,9,', 'b,,,']);
    });
  });
}

describe('a pasted cell', () => {
  /** Pastes a block whose second column has these cells, and returns what that column holds. */
  async function column(control, cells, lang = 'en') {
    await loadLanguage(lang);
    const { v, root } = await mountForm(rows(field('item') + control));
    root.lang = lang;
    v.data = { lines: [] };
    await paste(named(v, 'lines[0].item'), cells.map((cell) => `x\t${cell}`).join('\n'));
    return v.data.lines.map(({ it }) => it);
  }

  it('takes the choice with its exact spelling, or else the only one in another case', async () => {
    const units = select('it', 'mW', 'MW', 'kW');
    expect(await column(units, ['MW', 'mW', 'KW'])).to.eql(['MW', 'mW', 'kW']);
    expect(await column(units, ['mw'])).to.eql([]);
  });

  it('is read in the locale for a native number or date input', async () => {
    const number = '<input type="number" step="any" name="it" aria-label="It">';
    expect(await column(number, ['1.234,5', '2,5', ''], 'de')).to.eql([1234.5, 2.5, null]);
    expect(await column(number, ['1', 'viele'], 'de')).to.eql([]);
    const date = '<input type="date" name="it" aria-label="It">';
    expect(await column(date, ['3.2.2026', '2026-02-04'], 'de')).to.eql([
      '2026-02-03',
      '2026-02-04',
    ]);
  });

  it('ticks a box by the words of the page’s language', async () => {
    const box = '<input type="checkbox" name="it" aria-label="It">';
    expect(await column(box, ['WAHR', 'falsch', 'Ja', 'nein', 'TRUE'], 'de')).to.eql([
      true,
      false,
      true,
      false,
      true,
    ]);
    expect(await column(box, ['doğru', 'YANLIŞ'], 'tr')).to.eql([true, false]);
    expect(await column(box, ['WAHR'])).to.eql([]);
  });

  it('reaches a field that a schema brings in', async () => {
    const { v } = await mount('<model-form id="v"></model-form>');
    const string = { type: 'string' };
    const variant = (kind, more) => ({
      if: { properties: { kind: { const: kind } }, required: ['kind'] },
      then: { properties: more },
    });
    const items = {
      type: 'object',
      properties: { item: string, kind: { enum: ['person', 'company'] } },
      ...variant('company', { vat: string }),
    };
    v.model = fromJsonSchema({ type: 'object', properties: { lines: { type: 'array', items } } });
    v.data = { lines: [{ item: 'z', kind: 'person' }] };
    await nextFrame();
    await paste(named(v, 'lines[0].item'), 'a\tcompany\tDE1\nb\tperson\t');
    expect(v.data.lines).to.eql([
      { item: 'a', kind: 'company', vat: 'DE1' },
      { item: 'b', kind: 'person' },
    ]);
  });
});

describe('an undo of a paste', () => {
  for (const [kind, wrap] of Object.entries({
    'without data': mountForm,
    'without <validated-form>': (body) => mount(`<form id="form">${body}</form>`),
  })) {
    it(`restores the text and the rows of a form ${kind}`, async () => {
      const { form, list } = await wrap(
        rows(
          `${field('qty', 'type="integer"')}<input name="box" aria-label="Box">${select('kind', 'a', 'b')}`,
        ),
      );
      const qty = named(form, 'lines[0].qty');
      await type(qty, 'few');
      await paste(qty, '1\tx\tb\n2\ty\tb');
      expect(list.length).to.equal(2);
      await press('Control+z');
      expect([qty.text, [...new FormData(form).values()]]).to.eql(['few', ['', '', 'a']]);
    });
  }
});

describe('copied cells', () => {
  it('keep their places around merged cells, and their line breaks', () => {
    const html = `<meta charset="utf-8"><style>td { color: red }</style><table style="width: 0">
      <tr><td rowspan="2">a<td colspan="2">b\n  c<td><p>d</p><p>e</p><tr><td>f<br>g<td>&nbsp;<td>&lt;h&gt;</table>`;
    expect(copiedCells('other', html)).to.eql([
      ['a', 'b c', '', 'd\ne'],
      ['', 'f\ng', '', '<h>'],
    ]);
  });

  it('come from the text if the HTML has more than a table', () => {
    expect(copiedCells('x\ny', `<p>x</p>${table([['y']])}`)).to.eql([['x'], ['y']]);
  });

  it('are what a spreadsheet has copied', () => {
    const cell = fc.stringMatching(/^[ab]([ab" \n]{0,4}[ab"])?$/);
    const quote = (text) => (/["\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
    const sheet = fc.array(fc.tuple(cell, cell), { minLength: 1, maxLength: 4 });
    fc.assert(
      fc.property(sheet, (cells) => {
        const copied = cells.map((row) => `${row.map(quote).join('\t')}\r\n`).join('');
        expect(copiedCells(copied)).to.eql(cells);
      }),
      SEED,
    );
  });
});

describe('a double click on Remove', () => {
  /** The drivers of the three engines have no common way to make a double click. */
  async function doubleClick(button) {
    await hover(button);
    const { left, top, width } = button.getBoundingClientRect();
    await sendMouse({ type: 'down' });
    await sendMouse({ type: 'up' });
    const under = button.ownerDocument.elementFromPoint(left + width / 2, top + 5);
    const target = under.shadowRoot?.elementFromPoint(left + width / 2, top + 5) ?? under;
    expect(target.textContent).to.equal('Remove');
    target.dispatchEvent(
      new MouseEvent('click', { detail: 2, bubbles: true, composed: true, cancelable: true }),
    );
    return target;
  }

  it('removes one row of a <field-list>, and the next click removes another', async () => {
    const { v } = await mountForm(
      rows(`${field('item')}<button type="button" data-row-action="remove">Remove</button>`),
    );
    v.data = { lines: [{ item: 'a' }, { item: 'b' }, { item: 'c' }] };
    const next = await doubleClick(v.querySelector('[data-row-action]'));
    expect(v.data.lines).to.eql([{ item: 'b' }, { item: 'c' }]);
    next.click();
    expect(v.data.lines).to.eql([{ item: 'c' }]);
  });

  it('removes one row of a <model-form>', async () => {
    const { v } = await mount('<model-form id="v"></model-form>');
    v.model = model({ lines: list(model({ done: boolean() })) });
    v.data = { lines: [{ done: true }, { done: false }, { done: false }] };
    await nextFrame();
    await doubleClick(part(v, 'remove'));
    expect(v.data.lines).to.have.length(2);
  });
});
