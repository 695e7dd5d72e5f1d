import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import '../../entries/index.js';
import {
  clear,
  click,
  codes,
  focused,
  inputOf,
  leave,
  manualRule,
  mount,
  mountForm,
  nextTask,
  part,
  passesAxe,
  paths,
  press,
  record,
  shown,
  tag,
  type,
} from '../support/user.js';

const listed = (summary) =>
  [...summary.shadowRoot.querySelectorAll('li')].map((item) => item.textContent);

describe('<validated-form> finding its fields', () => {
  it('sums up its fields’ validity, and its listeners get only its own events', async () => {
    const { v, form, a, b, save } = await mountForm(
      tag('a', 'required') + tag('b', 'type="integer"'),
      'data-disable-when="invalid pristine"',
    );
    const [own, fields] = [record(v, 'invalid-changed'), record(form, 'invalid-changed')];
    await type(b, 'x');
    await type(a, 'a');
    expect([paths(v), save.disabled]).to.eql([['b'], true]);
    await clear(b);
    expect([own, fields, save.disabled, v.matches('[data-valid]:state(dirty)')]).to.eql([
      [false],
      [true, false, false],
      false,
      true,
    ]);
  });

  it('follows fields and plain controls as they come, go, move and are disabled', async () => {
    const { v, form, a } = await mountForm(tag('a', 'required'));
    form.insertAdjacentHTML(
      'afterbegin',
      `<input name="n" required><input name="m" type="email" value="x">${tag('b', 'required')}`,
    );
    expect(v.errors.map(({ path, code }) => `${path} ${code}`)).to.eql([
      'n required',
      'm type',
      'b required',
      'a required',
    ]);
    form.prepend(a);
    form.n.remove();
    form.b.disabled = true;
    expect(v.errors.map(({ path }) => path)).to.eql(['a', 'm']);
    form.m.value = 'a@b';
    a.name = 'c';
    expect(paths(v)).to.eql(['c']);
  });

  it('scans again for new markup only if it has a control or data-disable-when', async () => {
    const { v, box, bystander } = await mountForm('<div id="box"></div><p id="bystander"></p>');
    let visits = 0;
    bystander.hasAttribute = (name) => name === 'data-disable-when' && !++visits;
    box.innerHTML = '<p><b>12</b> left</p>';
    expect([v.invalid, visits]).to.eql([false, 0]);
    box.innerHTML = '<p><label><input name="a" required></label></p>';
    expect([v.invalid, visits]).to.eql([true, 1]);
    bystander.innerHTML = '<span><button data-disable-when="invalid">Go</button></span>';
    expect([v.invalid, bystander.querySelector('button').disabled]).to.eql([true, true]);
    box.replaceChildren();
    expect(v.invalid).to.equal(false);
  });

  it('leaves a plain control’s text and its own custom validity alone', async () => {
    const { v, form, n } = await mountForm('<input id="n" name="n" type="tel" aria-label="N">');
    n.addEventListener('input', () =>
      n.setCustomValidity(n.value.endsWith('!') ? 'Calm down' : ''),
    );
    await type(n, ' call me!');
    expect(v.errors[0].message).to.equal('Calm down');
    await press('Backspace');
    leave();
    expect([v.invalid, new FormData(form).get('n')]).to.eql([false, ' call me']);
  });

  it('reaches into other components, and submits and resets what it finds there', async () => {
    customElements.define(
      'address-box',
      class extends HTMLElement {
        connectedCallback() {
          this.attachShadow({ mode: 'open' }).innerHTML =
            `${tag('z', 'name="home.zip" type="integer" required')}<input name="home.town" required><input required>`;
        }
      },
    );
    const { v, form, box, submits } = await mountForm('<address-box id="box"></address-box>');
    const [zip, town] = box.shadowRoot.children;
    expect(v.getErrors('home').length).to.equal(2);
    await type(town, 'Ulm');
    await type(zip, '1,000');
    await press('Enter');
    expect(submits).to.eql([{ 'home.zip': '1000', 'home.town': 'Ulm' }]);
    form.reset();
    expect([zip.value, town.value]).to.eql(['', '']);
  });

  it('is not misled by controls whose names hide the form’s properties', async () => {
    const { v, a, submits } = await mountForm(`${tag('a', 'required')}<input name="elements">`);
    await type(a, 'x');
    await press('Enter');
    expect([v.invalid, submits]).to.eql([false, [{ a: 'x', elements: '' }]]);
  });

  it('gives errors by path, in any spelling', async () => {
    const { v } = await mountForm(
      ['lines[1].qty', 'lines[10].qty', 'linesTotal']
        .map((name, at) => tag(`f${at}`, `name="${name}" required`))
        .join(''),
    );
    v.rules = [() => 'Whole'];
    expect(['lines', 'lines.1', ''].map((path) => v.getErrors(path).length)).to.eql([2, 1, 1]);
  });

  it('restores its controls and its native form when it is removed', async () => {
    const { v, form } = await mountForm('<input name="n" required>');
    v.replaceWith(form);
    await nextTask();
    expect([form.noValidate, form.n.getAttributeNames()]).to.eql([false, ['name', 'required']]);
  });
});

describe('<validated-form> submitting', () => {
  it('keeps an invalid submit from every listener, unless the button says formnovalidate', async () => {
    const { v, a, save, submits } = await mountForm(tag('a', 'required'));
    const heard = [];
    const listener = () => heard.push(1);
    document.addEventListener('submit', listener, true);
    await click(save);
    document.removeEventListener('submit', listener, true);
    expect([heard, focused() === inputOf(a), v.hasAttribute('data-user-invalid')]).to.eql([
      [],
      true,
      true,
    ]);
    save.formNoValidate = true;
    await click(save);
    expect(submits).to.have.length(1);
  });

  it('works inside a shadow root', async () => {
    const { box } = await mount('<div id="box"></div>');
    box.attachShadow({ mode: 'open' }).innerHTML =
      `<validated-form><form>${tag('a', 'required')}</form></validated-form>`;
    await nextFrame();
    const form = box.shadowRoot.querySelector('form');
    const heard = record(form, 'submit', (event) => event.preventDefault());
    await type(form.a, ' ');
    await press('Enter', 'x', 'Enter');
    expect(heard).to.have.length(1);
  });

  it('waits for a pending rule, then submits once with its submitter', async () => {
    const { a, submits } = await mountForm(tag('a'), 'name="do" value="it"');
    const { rule, calls } = manualRule({ debounce: 60_000 });
    a.rules = [rule];
    await type(a, 'x');
    await press('Enter', 'Enter');
    expect([calls.length, submits]).to.eql([1, []]);
    calls[0].resolve();
    await waitUntil(() => submits.length);
    await nextTask();
    expect(submits).to.eql([{ a: 'x', do: 'it' }]);
  });

  for (const [name, submit] of Object.entries({ 'a click': click, Enter: () => press('Enter') })) {
    it(`submits on ${name} that starts a rule, although pending disables the button`, async () => {
      const { a, save, submits } = await mountForm(tag('a'), 'data-disable-when="pending"');
      const { rule, calls } = manualRule({ on: 'blur' });
      a.rules = [rule];
      await type(a, 'x');
      await submit(save);
      await waitUntil(() => save.disabled);
      calls[0].resolve();
      await waitUntil(() => submits.length);
    });
  }

  it('opens the <details> around the first invalid field', async () => {
    const { a, save } = await mountForm(
      `<details><summary>More</summary>${tag('a', 'required')}</details>`,
    );
    await click(save);
    expect(focused() === inputOf(a)).to.equal(true);
  });

  it('drops a held submit when the user goes on typing', async () => {
    const { v, a, submits } = await mountForm(tag('a'));
    const { rule, calls } = manualRule();
    a.rules = [rule];
    await type(a, 'x');
    await press('Enter', 'y');
    calls.at(-1).resolve();
    await waitUntil(() => !v.pending);
    await nextTask();
    await nextTask();
    expect(submits).to.eql([]);
  });

  it('shows an error of its own where there is no summary', async () => {
    const { v, save } = await mountForm(tag('a'));
    v.rules = [() => 'Closed today'];
    expect(await shown(v)).to.equal('');
    await click(save);
    await waitUntil(async () => (await shown(v)) === 'Closed today');
  });
});

describe('<validated-form> server errors', () => {
  for (const [name, key] of [
    ['lines[0].unitPrice', 'Lines[0].UnitPrice'],
    ['lines[0].unitPrice', 'lines.0.unit_price'],
    ['order[lines_attributes][0][price]', 'lines[0].price'],
    ['tags', 'tags.1'],
    ['lines[0].qty', 'order.Lines[0].Qty'],
  ]) {
    it(`${key} lands on ${name}`, async () => {
      const { v, a } = await mountForm(tag('a', `name="${name}"`));
      v.setErrors({ errors: { [key]: ['No'] } });
      expect([codes(a), await shown(a)]).to.eql([['server'], 'No']);
    });
  }

  it('an error blocks until any value changes, and shows until its own value changes or a new reply comes', async () => {
    const { v, a, b, submits } = await mountForm(tag('a', 'type="integer" value="1"') + tag('b'));
    v.setErrors({ errors: { a: ['No'], b: ['No'] } });
    v.setErrors({ errors: { a: ['Still no'] } });
    b.focus();
    await press('Enter');
    expect([submits, v.errors.map(({ message }) => message)]).to.eql([[], ['Still no']]);
    await type(b, 'x');
    await press('Enter');
    expect([submits.length, v.invalid, await shown(a)]).to.eql([1, false, 'Still no']);
    a.value = '2';
    expect(v.errors).to.eql([]);
  });

  it('an error never blocks if the user cannot change its value', async () => {
    const { v, s, save, submits } = await mountForm(
      `<validation-summary id="s"></validation-summary>${tag('a', 'readonly')}`,
      'data-disable-when="invalid"',
    );
    await click(save);
    v.setErrors({ a: ['Locked'], base: ['<b>Closed</b>'] });
    expect([listed(s), s.matches(':focus-within'), v.getErrors('').length]).to.eql([
      ['Locked', '<b>Closed</b>'],
      true,
      1,
    ]);
    await click(save);
    expect([submits.length, v.errors]).to.eql([2, []]);
  });
});

describe('<validation-summary>', () => {
  it('lists shown errors in page order, and leads to each by keyboard', async () => {
    const { root, s, a, b } = await mountForm(
      `<validation-summary id="s"></validation-summary>${tag('a', 'required')}${tag('b', 'minlength="2"')}`,
    );
    expect(listed(s)).to.eql([]);
    await passesAxe(root);
    await type(b, 'x');
    await press('Enter');
    expect(focused()).to.equal(part(s, 'summary'));
    expect(listed(s)).to.eql(['A: This field is required.', 'B: Enter at least 2 characters.']);
    await passesAxe(root);
    await press('Tab', 'Enter');
    expect(focused()).to.equal(inputOf(a));
    await press('x');
    expect(listed(s)).to.have.length(1);
  });

  it('keeps the links of the errors that stay, and the focus on one', async () => {
    const { v, s, a } = await mountForm(
      `<validation-summary id="s"></validation-summary>${tag('a', 'required')}${tag('b', 'required')}`,
    );
    await v.validate();
    await s.updateComplete;
    const links = () => [...s.shadowRoot.querySelectorAll('a')];
    const second = links()[1];
    second.focus();
    a.value = 'x';
    await s.updateComplete;
    expect(
      links().map((link) => [link.textContent, link === second, link.matches(':focus')]),
    ).to.eql([['B: This field is required.', true, true]]);
  });

  it('does not swallow the click that makes it appear', async () => {
    const { s, a, other } = await mountForm(
      `<validation-summary id="s"></validation-summary>${tag('a', 'minlength="2"')}<button id="other" type="button">Other</button>`,
    );
    const clicks = record(other, 'click');
    await type(a, 'x');
    await click(other);
    await waitUntil(() => listed(s).length);
    expect(clicks).to.have.length(1);
  });
});
