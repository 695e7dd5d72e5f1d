import { expect, nextFrame } from '@open-wc/testing';
import {
  boolean,
  choice,
  fromJsonSchema,
  list,
  model,
  text,
  toJsonSchema,
} from '../../entries/index.js';
import { clear, mount, mountForm, named, part, passesAxe, tag, type } from '../support/user.js';

const boxOf = (element) => element.getBoundingClientRect();
const CONTROLS = `${tag('a', 'behaviors="clear" value="x" hint="Hint"')}
  <validated-field label="B"><input id="b"></validated-field>
  <validated-field label="C"><select id="c"><option>One</option></select></validated-field>`;

describe('a field and a wrapped control', () => {
  for (const [style, expected] of [
    ['font: 16px/1.5 sans-serif', [40, '12px']],
    ['--validated-height: 28px; --validated-padding: 5px', [28, '5px']],
    ['background: #0f172a; color: #e2e8f0; color-scheme: dark; font-size: 20px', [50, '15px']],
  ]) {
    it(`have one size and one background, with ${style}`, async () => {
      const { root, a, b, c } = await mount(`<div style="${style}">${CONTROLS}</div>`);
      const boxes = [part(a, 'control'), b, c];
      const sizes = boxes.map((each) => [each.offsetHeight, getComputedStyle(each).paddingLeft]);
      expect(sizes).to.eql([expected, expected, expected]);
      expect(new Set(boxes.map((each) => getComputedStyle(each).backgroundColor)).size).to.equal(1);
      await passesAxe(root);
    });
  }

  it('keep a hint’s contrast on a page of grey text', async () => {
    const { root } = await mount(`<div style="color: #6c757d; background: #fff">${CONTROLS}</div>`);
    await passesAxe(root);
  });

  it('take the gap and the colour of hints', async () => {
    const { a } = await mount(
      `<div style="--validated-gap: 9px; --validated-hint: teal">${CONTROLS}</div>`,
    );
    expect(boxOf(part(a, 'hint')).top - boxOf(part(a, 'control')).bottom).to.equal(9);
    expect(getComputedStyle(part(a, 'hint')).color).to.equal('rgb(0, 128, 128)');
  });
});

describe('the error icon of a wrapped control', () => {
  async function gapTo(control, attributes = '') {
    const { w, c } = await mount(
      `<validated-field id="w" label="A" required show-errors="always" ${attributes}>${control}</validated-field>`,
    );
    await nextFrame();
    expect(part(w, 'icon').checkVisibility()).to.equal(true);
    return boxOf(part(w, 'icon')).left - boxOf(c).right;
  }

  it('stands just after a narrow one', async () => {
    expect(await gapTo('<input id="c" style="width: 4em">')).to.be.within(0, 16);
  });

  it('stands inside one that has the kit’s box, or above one that fills the width', async () => {
    expect(await gapTo('<input id="c">')).to.be.within(-40, -16);
    expect(await gapTo('<input id="c" style="width: 100%; box-sizing: border-box">')).to.be.within(
      -40,
      -8,
    );
  });

  it('shows beside a checkbox whose error is a tooltip', async () => {
    expect(await gapTo('<input id="c" type="checkbox">', 'error-display="tooltip"')).to.be.within(
      0,
      16,
    );
  });
});

it('the state `empty` follows keys, code and data, also under a mask', async () => {
  const { v, a, m, w } =
    await mountForm(`${tag('a', 'type="integer"')}<masked-input id="m" name="m" mask="99-99"></masked-input>
    <validated-field id="w"><select name="s"><option></option><option>x</option></select></validated-field>`);
  const empties = () =>
    [a, m, w].map((each) => [each.matches('[data-empty]'), each.matches(':state(empty)')].join());
  expect(empties()).to.eql(Array(3).fill('true,true'));
  v.data = { m: '12-34', s: 'x' };
  await type(a, 'unreadable');
  expect(empties()).to.eql(Array(3).fill('false,false'));
  await clear(a);
  v.load();
  expect(empties()).to.eql(Array(3).fill('true,true'));
});

describe('the layout of a <model-form>', () => {
  const Customer = model({
    street: text({ section: 'Address', span: 'full' }),
    company: boolean(),
    'post code': text({ section: 'Address' }),
    town: text({ section: 'Address', span: 2 }),
    vat: text({ section: 'Tax', when: ({ company }) => company }),
  });

  async function generated(width, formModel, data, attributes = '') {
    const page = await mount(
      `<model-form id="v" style="width: ${width}px; font-size: 16px" ${attributes}></model-form>`,
    );
    Object.assign(page.v, { model: formModel, data });
    await nextFrame();
    return page;
  }
  const widths = (v) =>
    ['street', 'post-code', 'town'].map((key) => Math.round(boxOf(part(v, `field-${key}`)).width));
  const headings = (v) =>
    [...v.shadowRoot.querySelectorAll('legend')]
      .filter((each) => each.checkVisibility())
      .map(({ textContent }) => textContent);

  it('groups fields by section, hides an empty section, and keeps the data flat', async () => {
    const { root, v } = await generated(752, Customer, {});
    await type(named(v, 'town'), 'Oslo');
    expect([headings(v), v.data]).to.eql([['Address'], { town: 'Oslo' }]);
    expect(part(v, 'section').querySelectorAll('[part~=field]')).to.have.length(3);
    named(v, 'company').click();
    expect(headings(v)).to.eql(['Address', 'Tax']);
    await passesAxe(root);
  });

  for (const attributes of ['', 'readonly']) {
    it(`widens a field where there is room${attributes && ', in view mode'}`, async () => {
      expect(widths((await generated(752, Customer, {}, attributes)).v)).to.eql([752, 240, 496]);
      expect(widths((await generated(320, Customer, {}, attributes)).v)).to.eql([320, 320, 320]);
    });
  }

  it('comes back from a JSON Schema', async () => {
    const { v } = await generated(752, fromJsonSchema(toJsonSchema(Customer)), {});
    expect(widths(v)).to.eql([752, 240, 496]);
  });

  for (const count of [2, 3, 4, 5, 6]) {
    it(`keeps the fields of a table with ${count} columns usable at any width`, async () => {
      const fields = Object.fromEntries([...'abcdef'.slice(0, count)].map((key) => [key, text()]));
      const { v } = await generated(320, model({ lines: list(model(fields)) }), { lines: [{}] });
      for (let width = 320; width <= 1100; width += 20) {
        v.style.width = `${width}px`;
        expect(boxOf(part(v, 'field-a')).width, `at ${width}px`).to.be.at.least(96);
      }
    });
  }
});

describe('a model’s choices', () => {
  const Shirt = (values) => model({ size: choice(values, { labels: { S: 'Small', L: 'Large' } }) });
  const textsOf = (select) => [...select.options].map(({ text: label }) => label);

  for (const order of ['model data', 'data model']) {
    it(`fill an empty select, with the ${order.replace(' ', ' before the ')}`, async () => {
      const { v, s } = await mountForm(
        '<validated-field><select id="s" name="size"></select></validated-field>',
      );
      const given = { model: Shirt(['S', 'L']), data: { size: 'L' } };
      for (const name of order.split(' ')) v[name] = given[name];
      expect([textsOf(s), s.value, v.dirty, v.invalid]).to.eql([
        ['', 'Small', 'Large'],
        'L',
        false,
        false,
      ]);
      v.model = Shirt(['L', 'XL']);
      expect([textsOf(s), s.value, v.data]).to.eql([['', 'Large', 'XL'], 'L', { size: 'L' }]);
    });
  }

  it('follow a blank option, and give way to the page’s own options', async () => {
    const { v, s } = await mountForm(
      '<select id="s" name="size"><option value="">Choose</option></select>',
    );
    Object.assign(v, { model: Shirt(['S', 'L']), data: { size: 'L' } });
    expect(textsOf(s)).to.eql(['Choose', 'Small', 'Large']);
    s.append(new Option('Big', 'L'));
    await nextFrame();
    expect([textsOf(s), s.value, v.dirty]).to.eql([['Choose', 'Big'], 'L', false]);
  });

  it('fill a multiple select from a list of choices', async () => {
    const { v, s } = await mountForm('<select id="s" name="sizes" multiple></select>');
    Object.assign(v, { model: model({ sizes: list(choice([1, 2, 3])) }), data: { sizes: [1, 3] } });
    expect([[...s.selectedOptions].map(({ value }) => value), v.dirty]).to.eql([['1', '3'], false]);
  });
});
