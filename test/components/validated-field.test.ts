import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import { html, LitElement } from 'lit';
import '../../entries/index.js';
import {
  click,
  codes,
  focused,
  itExcept,
  leave,
  mount,
  mountForm,
  needsDevTools,
  part,
  passesAxe,
  press,
  record,
  shown,
  spoken,
  type,
} from '../support/user.js';

const wrap = (attributes, controls) =>
  `<validated-field id="w" label="Thing" ${attributes}>${controls}</validated-field>`;
const choices = (kind) =>
  ['a', 'b']
    .map(
      (value) =>
        `<label><input id="${value}" type="${kind}" name="n" value="${value}"> ${value}</label>`,
    )
    .join('');
const inForm = (markup) => mount(`<form id="form">${markup}<button id="save">Save</button></form>`);

customElements.define(
  'star-rating',
  class extends LitElement {
    static formAssociated = true;
    static properties = { value: {} };
    internals = this.attachInternals();
    get validity() {
      return this.internals.validity;
    }
    get validationMessage() {
      return this.internals.validationMessage;
    }
    updated() {
      this.internals.setFormValue(this.value);
      this.internals.setValidity({ rangeOverflow: this.value > 2 }, 'Two at most');
    }
    render() {
      const more = () => {
        this.value = `${+(this.value ?? 0) + 1}`;
        this.dispatchEvent(new Event('change', { bubbles: true }));
      };
      return html`<button type="button" @click=${more}>More</button>`;
    }
  },
);

describe('<validated-field>', () => {
  it('gives a text input a type, and submits the canonical value under the input’s name', async () => {
    const { w, i, submits } = await inForm(
      wrap('type="decimal" min="1" lang="de"', '<input id="i" name="n">'),
    );
    const flips = record(w, 'invalid-changed');
    await type(i, '0');
    await press('Enter', 'Backspace');
    await type(i, '1.234,5');
    await press('Enter');
    expect([submits, flips, w.name]).to.eql([[{ n: '1234.5' }], [true, false], 'n']);
  });

  it('gives a text input a mask', async () => {
    const { w, i } = await inForm(wrap('mask="99-99"', '<input id="i" name="n">'));
    await type(i, '1234');
    expect([i.value, w.value, w.unmaskedValue]).to.eql(['12-34', '12-34', '1234']);
  });

  it('checks a textarea, where Enter is a line break', async () => {
    const { w, t, submits } = await inForm(
      wrap('minlength="4"', '<textarea id="t" name="n"></textarea>'),
    );
    await type(t, 'a');
    await press('Enter', 'b');
    leave();
    expect([w.value, submits, await shown(w)]).to.eql(['a\nb', [], 'Enter at least 4 characters.']);
  });

  it('is invalid until a required checkbox is checked, which a click on the label does', async () => {
    const { w, save, submits } = await inForm(wrap('required', '<input type="checkbox" name="n">'));
    await click(save);
    await waitUntil(() => shown(w));
    expect([w.typedValue, submits]).to.eql([false, []]);
    part(w, 'label').click();
    expect([w.typedValue, w.invalid]).to.eql([true, false]);
  });

  it('treats a radio group as one value, set by keyboard or from code', async () => {
    const { w, a } = await inForm(wrap('required', choices('radio')));
    expect(codes(w)).to.eql(['required']);
    a.focus();
    await press('ArrowDown');
    expect([w.value, w.invalid]).to.eql(['b', false]);
    a.checked = true;
    expect(w.value).to.equal('a');
  });

  it('blocks a form for a group whose first choice is disabled', async () => {
    const { form } = await inForm(
      wrap('required', choices('radio').replace('<input', '<input disabled')),
    );
    expect(form.checkValidity()).to.equal(false);
  });

  it('treats checkboxes as a list, needs one checked if required, and resets', async () => {
    const { w, a, b, form } = await inForm(wrap('required', choices('checkbox')));
    w.rules = [(list) => (list.length > 1 ? 'One only' : undefined)];
    await click(b);
    expect([w.typedValue, form.checkValidity()]).to.eql([['b'], true]);
    await click(a);
    expect([w.typedValue, w.validationMessage, form.checkValidity()]).to.eql([
      ['a', 'b'],
      'One only',
      false,
    ]);
    form.reset();
    expect([w.typedValue, codes(w), a.checked]).to.eql([[], ['required'], false]);
  });

  it('parses a select’s value with the field’s type', async () => {
    const { w, s } = await inForm(
      wrap(
        'type="integer" max="1" lang="de"',
        '<select id="s" name="n"><option value="">None</option><option value="1000">Many</option></select>',
      ),
    );
    s.focus();
    await press('ArrowDown');
    expect([w.typedValue, codes(w), s.value]).to.eql([1000, ['max'], '1000']);
  });

  it('gives rules the chosen file', async () => {
    const { w, i } = await inForm(wrap('', '<input id="i" type="file" name="n" required>'));
    w.rules = [(file) => (file.size > 2 ? `${file.name} is too large` : undefined)];
    expect(codes(w)).to.eql(['required']);
    const transfer = new DataTransfer();
    transfer.items.add(new File(['abc'], 'a.txt'));
    i.files = transfer.files;
    i.dispatchEvent(new Event('change', { bubbles: true }));
    expect(await shown(w)).to.equal('a.txt is too large');
  });

  it('wraps another library’s element, and combines its validity with the field’s', async () => {
    const { w, r, form } = await inForm(
      wrap('required', '<star-rating id="r" name="n"></star-rating>'),
    );
    expect([codes(w), form.checkValidity()]).to.eql([['required'], false]);
    const more = () => click(r.shadowRoot.querySelector('button'));
    await more();
    expect([w.value, form.checkValidity()]).to.eql(['1', true]);
    await more();
    await more();
    await waitUntil(() => w.validationMessage === 'Two at most');
  });

  it('follows a control that comes later or is replaced, and detaches from the old control', async () => {
    const { v, w } = await mountForm(wrap('required', ''));
    w.innerHTML = '<input name="a">';
    await nextFrame();
    const old = w.control;
    w.innerHTML = '<select name="b"></select>';
    await nextFrame();
    expect([v.errors.map(({ path }) => path), old.getAttributeNames()]).to.eql([['b'], ['name']]);
    w.focus();
    expect(focused()).to.equal(w.control);
  });

  itExcept(needsDevTools, 'names and describes its control', async () => {
    await mount(
      `<p id="mine">Mine.</p>${wrap('hint="Hint." required show-errors="always"', '<input aria-describedby="mine">')}`,
    );
    expect(await spoken()).to.include({
      name: 'Thing',
      description: 'Mine. Hint. This field is required.',
      invalid: 'true',
      required: true,
    });
  });

  itExcept(needsDevTools, 'names a group', async () => {
    await mount(wrap('', choices('radio')));
    expect((await spoken('radiogroup')).name).to.equal('Thing');
  });

  for (const controls of [
    '<input>',
    '<textarea></textarea>',
    '<select></select>',
    '<input type="checkbox">',
    '<input type="file">',
    choices('radio'),
    choices('checkbox'),
  ]) {
    it(`passes axe around ${controls.slice(0, 36)}, before and after an error`, async () => {
      const { root, w } = await mount(wrap('required hint="Hint"', controls));
      await passesAxe(root);
      await w.validate();
      await passesAxe(root);
    });
  }
});
