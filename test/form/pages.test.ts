import { expect, nextFrame } from '@open-wc/testing';
import { Idiomorph } from 'idiomorph';
import '../../entries/index.js';
import {
  click,
  codes,
  manualSend,
  mount,
  mountForm,
  nextTask,
  shown,
  tag,
  type,
} from '../support/user.js';

const REQUIRED = 'This field is required.';
const page = (body, attributes = 'error-display="inline"') =>
  `<validated-form id="v" ${attributes}><form id="form">${body}<p><button id="save">Save</button></p></form></validated-form>`;
const description = (control) =>
  control.ariaDescribedByElements?.map(({ textContent }) => textContent).join('|') ?? '';
const size = (element) => [element.offsetWidth, element.offsetHeight];

describe('the message of a plain control', () => {
  const radio = (value) =>
    `<input type="radio" name="r" id="${value}" required><label for="${value}">${value}</label>`;
  for (const [where, body] of Object.entries({
    'the control': '<input class="before" required>',
    'a label around it': '<label class="before"><input type="checkbox" required> I accept</label>',
    'a row with its unit':
      '<div class="before" style="display: flex"><input required><span>kg</span></div>',
    'a box with an icon over it':
      '<div class="before"><input required><i style="position: absolute"></i></div>',
    'the last of a group': `<fieldset><div>${radio('a')}</div><div class="before">${radio('b')}</div></fieldset>`,
  })) {
    it(`comes after ${where}`, async () => {
      const { v, form } = await mount(page(body));
      await v.validate();
      const messages = [...form.querySelectorAll('[data-error-message]')];
      expect(messages.map((each) => each.previousElementSibling.className)).to.eql(['before']);
      expect(description(form.querySelector('input'))).to.equal(messages[0].textContent);
    });
  }

  it('stays in a label that is a grid item, but out of the accessible name', async () => {
    const { v, cell } = await mount(
      page('<div style="display: grid"><label id="cell">A <input required></label></div>'),
    );
    await v.validate();
    expect([cell.lastChild.textContent, cell.lastChild.ariaHidden]).to.eql([REQUIRED, 'true']);
  });

  it('goes into data-error-for as text, adds error-class, and clears both once fixed', async () => {
    const { v, n, place } = await mount(
      page(
        '<input id="n" name="n" class="wide" aria-describedby="help"><p id="help">Help</p><p id="place" data-error-for="n"></p>',
        'error-class="is-invalid red"',
      ),
    );
    v.setErrors({ errors: { n: ['<b>No</b>'] } });
    expect([n.className, description(n)]).to.eql(['wide is-invalid red', 'Help|<b>No</b>']);
    await type(n, 'x');
    expect([n.className, description(n), place.textContent]).to.eql(['wide', 'Help', '']);
  });
});

describe('a wrapper', () => {
  for (const styles of [
    'input { width: 9em; padding: 3px }',
    'main { box-sizing: border-box } main * { box-sizing: inherit } input { width: 100%; padding: 9px }',
  ]) {
    it(`does not change a control’s size under ${styles}`, async () => {
      const { w, inner, twin } = await mount(
        `<style>${styles}</style><input id="twin">${page('<validated-field id="w" label="A"><input id="inner" required></validated-field>')}`,
      );
      await w.validate();
      await nextFrame();
      expect(size(inner)).to.eql(size(twin));
    });
  }

  it('lets its form grow as an item of a flex row', async () => {
    const { row, form } = await mount(
      `<style>form { flex: 1 }</style><div id="row" style="display: flex; gap: 2em">${page('')}</div>`,
    );
    expect(form.offsetWidth).to.equal(row.offsetWidth);
  });
});

describe('<validation-summary> in a page', () => {
  it('takes no room until a submit, and then names controls by their label text', async () => {
    const { s, a, save } = await mount(
      page(`<validation-summary id="s" show-errors="submit"></validation-summary>${tag('a', 'type="integer"')}
      <label>Land: <abbr>*</abbr> <select required><option></option><option>NL</option></select></label>
      <span id="zip">Post code：</span><input aria-labelledby="zip" required>`),
    );
    await type(a, 'x');
    await s.updateComplete;
    expect(getComputedStyle(s).display).to.equal('none');
    await click(save);
    const names = [...s.shadowRoot.querySelectorAll('li')].map(
      ({ textContent }) => textContent.split(': ')[0],
    );
    expect(names).to.eql(['A', 'Land', 'Post code']);
  });
});

describe('after a morph', () => {
  const served = (value) =>
    page(`${tag('a', `value="${value}"`)}${tag('b', `value="${value}"`)}<input id="n" name="n" required>
      <validated-field id="w" label="W" type="integer" min="0" hint="Hint"><input id="wrapped" name="w"></validated-field>
      <p id="more" data-show-when="n">More</p><button id="go" data-disable-when="invalid">Go</button>`);

  it('states, messages and typed text are as before, and a new value shows where nothing was typed', async () => {
    const { v, form, a, b, n, wrapped, more, go } = await mount(served(''));
    await type(a, 'typed');
    await type(wrapped, '12');
    await v.validate();
    Idiomorph.morph(v, served('new'));
    await nextTask();
    expect([a.text, b.text, b.dirty, wrapped.value, wrapped.inputMode]).to.eql([
      'typed',
      'new',
      false,
      '12',
      'numeric',
    ]);
    expect([
      v.matches('[data-invalid]'),
      a.matches('[data-dirty]'),
      form.noValidate,
      go.disabled,
      more.hidden,
    ]).to.eql(Array(5).fill(true));
    expect([description(n), n.ariaInvalid, description(wrapped)]).to.eql([
      REQUIRED,
      'true',
      'Hint',
    ]);
  });
});

describe('a clone', () => {
  it('has its own limits, description and errors', async () => {
    const { v, w, form } = await mount(
      page(
        '<div id="w"><validated-field label="A"><input name="a" maxlength="2" required></validated-field><input name="b" required></div>',
      ),
    );
    await v.validate();
    await nextFrame();
    const clone = w.cloneNode(true);
    form.append(clone);
    await nextFrame();
    const [wrapped, plain] = clone.querySelectorAll('input');
    expect([description(wrapped), description(plain), plain.ariaInvalid, clone.textContent]).to.eql(
      ['', '', null, ''],
    );
    await type(wrapped, 'abc');
    expect(codes(clone.firstChild)).to.eql(['maxlength']);
  });
});

describe('a huge index', () => {
  const FIELDS =
    tag('a', 'name="lines[0].qty" value="1"') + tag('b', 'name="lines[1772357400000].qty"');

  it('is sent as a key', async () => {
    const { v, b, save } = await mountForm(FIELDS);
    const calls = manualSend(v);
    await type(b, '2');
    await click(save);
    expect(calls[0].data).to.eql({ lines: { 0: { qty: '1' }, 1772357400000: { qty: '2' } } });
  });

  it('is refused by a bound list', async () => {
    const { v, b } = await mountForm(FIELDS);
    v.data = { lines: [] };
    await type(b, '2');
    await v.validate();
    expect([v.data.lines.length < 2, await shown(b)]).to.eql([
      true,
      '"lines[1772357400000].qty" cannot be used as a path.',
    ]);
  });
});
