import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import { boolean, integer, list, model, text } from '../../entries/index.js';
import {
  devTools,
  focused,
  inputOf,
  itExcept,
  mount,
  mountForm,
  named,
  needsDevTools,
  part,
  paths,
  press,
  type,
} from '../support/user.js';

const LENGTH = 200;
const Line = model({ item: text({ required: true }), qty: integer(), gift: boolean() });
const Card = model({ ...Line.fields, tags: list(text()) });
const linesOf = (length) =>
  Array.from({ length }, (_, at) => ({ item: `Item ${at}`, qty: at, gift: false, tags: [] }));

const CELLS = [
  '<validated-input name="item" aria-label="Item"></validated-input>',
  '<validated-input name="qty" aria-label="Quantity"></validated-input>',
  '<validated-field label="Gift"><input type="checkbox" name="gift"></validated-field>',
];

async function withLines(page, row, length) {
  Object.assign(page.v, { model: model({ lines: list(row) }), data: { lines: linesOf(length) } });
  await page.v.updateComplete;
  await nextFrame();
  await nextFrame();
  const root = page.v.localName === 'model-form' ? page.v.shadowRoot : page.v;
  const rows = () => [...root.querySelectorAll('.row, [part=row]')];
  return { ...page, rows, native: root.querySelector('form') };
}

const fieldList = (content) =>
  mountForm(`<field-list id="list" name="lines">${content}</field-list>`);
const DIVS = `<template><div class="row">${CELLS.join('')}</div></template>`;
const TABLE = `<table><tbody><template><tr class="row"><td>${CELLS.join('<td>')}</tr></template></tbody></table>`;
const modelForm = () => mount('<model-form id="v"></model-form>');

const LISTS = {
  '<field-list>': async (length) => withLines(await fieldList(DIVS), Line, length),
  '<field-list> in a table': async (length) => withLines(await fieldList(TABLE), Line, length),
  'a table of <model-form>': async (length) => withLines(await modelForm(), Line, length),
  'cards of <model-form>': async (length) => withLines(await modelForm(), Card, length),
};

const isOrdinary = (row) => getComputedStyle(row).contentVisibility === 'visible';

function isInView(element) {
  const { top } = element.getBoundingClientRect();
  return top >= 0 && top < innerHeight;
}

function boxOf(element) {
  const { left, width, height } = element.getBoundingClientRect();
  return [left, width, height].map(Math.round);
}

afterEach(() => {
  document.documentElement.style.scrollBehavior = '';
  scrollTo(0, 0);
});

for (const [title, mountList] of Object.entries(LISTS)) {
  describe(`a long list: ${title}`, () => {
    it('defers no row of a short list', async () => {
      const { rows } = await mountList(50);
      expect(rows().filter(isOrdinary)).to.have.length(50);
    });

    it('skips far rows, and shows each like the first ones once it is in view', async () => {
      const { v, rows } = await mountList(LENGTH);
      const [near, far] = [2, 170].map((at) => named(v, `lines[${at}].qty`));
      expect(far.checkVisibility({ contentVisibilityAuto: true })).to.equal(false);
      rows()[170].scrollIntoView();
      await waitUntil(() => isOrdinary(rows()[170]));
      expect(boxOf(far)).to.eql(boxOf(near));
      const [nearBox, farBox] = [2, 170].map((at) => named(v, `lines[${at}].gift`));
      expect(boxOf(farBox)).to.eql(boxOf(nearBox));
      expect(isOrdinary(rows()[100])).to.equal(false);
    });

    it('gives a skipped row about the height of the others', async () => {
      const { rows } = await mountList(LENGTH);
      const heightOf = (at) => rows()[at].getBoundingClientRect().height;
      await waitUntil(() => Math.abs(heightOf(150) - heightOf(2)) < 1);
    });

    it('lets Tab enter a skipped row', async () => {
      const { v, rows } = await mountList(LENGTH);
      const controls = rows()[49].querySelectorAll('input, button');
      controls[controls.length - 1].focus({ preventScroll: true });
      await press('Tab');
      expect(rows()[50].matches(':focus-within')).to.equal(true);
      expect(isOrdinary(rows()[50])).to.equal(true);
      expect(v.invalid).to.equal(false);
    });

    for (const scrollBehavior of ['auto', 'smooth']) {
      it(`scrolls to an error far down, with scroll-behavior: ${scrollBehavior}`, async () => {
        const { v, native } = await mountList(LENGTH);
        document.documentElement.style.scrollBehavior = scrollBehavior;
        v.setValue('lines[170].item', '');
        native.requestSubmit();
        await nextFrame();
        native.querySelector('validation-summary')?.shadowRoot.querySelector('a').click();
        const field = named(v, 'lines[170].item');
        expect(focused()).to.equal(inputOf(field));
        await waitUntil(() => isInView(field), 'in view', { timeout: 10_000 });
      });
    }

    it('renumbers skipped rows, with their text and their errors', async () => {
      const { v, list, native } = await mountList(LENGTH);
      const field = named(v, 'lines[170].qty');
      field.text = 'many';
      if (list) list.removeRow(0);
      else part(v, 'remove').click();
      expect([field.name, field.text]).to.eql(['lines[169].qty', 'many']);
      expect(paths(v)).to.eql(['lines[169].qty']);
      expect(new FormData(native).get('lines[198].item')).to.equal('Item 199');
      await type(named(v, 'lines[198].item'), '!');
      expect(v.data.lines[198].item).to.include('!');
    });

    itExcept(needsDevTools, 'lays out every row for print', async () => {
      const { rows } = await mountList(LENGTH);
      await devTools('Emulation.setEmulatedMedia', { media: 'print' });
      const ordinary = rows().filter(isOrdinary);
      await devTools('Emulation.setEmulatedMedia', { media: '' });
      expect(ordinary).to.have.length(LENGTH);
    });
  });
}

describe('a long <field-list>', () => {
  const styled = async (css, content) =>
    withLines(await fieldList(`<style>${css}</style>${content}`), Line, LENGTH);

  it('does not defer a row that is added alone', async () => {
    const { list, rows } = await LISTS['<field-list>'](LENGTH);
    list.addRow();
    expect(isOrdinary(rows().at(-1))).to.equal(true);
  });

  it('lays out the deferred rows that are in view from the start', async () => {
    const { rows } = await styled('.row { height: 2px; margin: 0; overflow: hidden }', DIVS);
    await waitUntil(() => isOrdinary(rows()[90]));
  });

  it('lays out every row if the page numbers them with a CSS counter', async () => {
    const css = '.row::before { counter-increment: row; content: counter(row) }';
    const { rows } = await styled(css, DIVS);
    await waitUntil(() => rows().every(isOrdinary));
  });

  it('keeps a table row hidden if the page hides it', async () => {
    const { rows } = await styled('.row:nth-child(150) { display: none }', TABLE);
    rows()[160].hidden = true;
    expect([149, 160].map((at) => rows()[at].checkVisibility())).to.eql([false, false]);
  });

  it('lets the browser find text in a skipped row', async function () {
    // In Chromium 147, `window.find()` misses all skipped content, with or without the kit.
    const { root } = await mount(
      '<p style="margin-top: 900vh; content-visibility: auto">Probe</p>',
    );
    getSelection().removeAllRanges();
    await nextFrame();
    await nextFrame();
    const findsSkippedText = window.find('Probe');
    root.replaceChildren();
    getSelection().removeAllRanges();
    if (!findsSkippedText) this.skip();
    const { rows } = await styled('', TABLE);
    rows()[170].cells[0].append('Needle');
    await nextFrame();
    expect(window.find('Needle')).to.equal(true);
    await waitUntil(() => isOrdinary(rows()[170]));
  });
});

describe('a row operation in <model-form>', () => {
  it('renders once, and updates each later field once', async () => {
    const { v } = await LISTS['a table of <model-form>'](3);
    v.setValue('lines[2].qty', 7);
    const field = named(v, 'lines[2].item');
    const counts = { renders: 0, fieldUpdates: 0 };
    v.addController({ hostUpdated: () => counts.renders++ });
    field.field.watch(() => counts.fieldUpdates++);
    part(v, 'remove').click();
    await nextFrame();
    expect(counts).to.eql({ renders: 1, fieldUpdates: 1 });
    expect([field.name, field.label]).to.eql(['lines[1].item', 'Item, Row 2']);
  });
});
