import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import '@shoelace-style/shoelace/dist/components/select/select.js';
import '@shoelace-style/shoelace/dist/components/option/option.js';
import '@shoelace-style/shoelace/dist/components/switch/switch.js';
import '../../entries/index.js';
import {
  click,
  focused,
  inputOf,
  mountForm,
  passesAxe,
  press,
  record,
  shown,
  tag,
  type,
} from '../support/user.js';

const parts = (element, name) => [...element.shadowRoot.querySelectorAll(`[part~=${name}]`)];
const texts = (element, name) => parts(element, name).map(({ textContent }) => textContent);
const lines = (answers) =>
  texts(answers, 'label').map((label, at) => `${label} = ${texts(answers, 'value')[at]}`);

async function lists(answers, expected) {
  await waitUntil(() => `${lines(answers)}` === `${expected}`).catch(() => {});
  expect(lines(answers)).to.eql(expected);
}

const ANSWERS = '<validated-answers id="answers"></validated-answers>';
const STEPS = `<form-steps id="steps">
  <section data-step="You">${tag('a', 'required')}</section>
  <section id="firm" data-step="Firm" data-show-when="a=firm">${tag('b')}</section>
  <section data-step="Order">${tag('c', 'required')}</section>
  <section id="check" data-step="Check">${ANSWERS}${tag('signature')}</section>
</form-steps>`;

describe('goTo()', () => {
  it('stops at the first invalid step, shows none between, and refuses an unknown or hidden one', async () => {
    const { steps, a, c } = await mountForm(STEPS);
    const moves = record(steps, 'step-changed', ({ detail }) => detail.current);
    a.value = 'x';
    expect([await steps.goTo('firm'), await steps.goTo('none'), await steps.goTo(9)]).to.eql([
      false,
      false,
      false,
    ]);
    expect([await steps.goTo('check'), focused() === inputOf(c)]).to.eql([false, true]);
    expect(await shown(c)).not.to.equal('');
    expect(await steps.goTo(0)).to.equal(true);
    c.value = 'y';
    expect([await steps.goTo(3), moves]).to.eql([true, [2, 0, 3]]);
  });
});

describe('<validated-answers>', () => {
  it('conceals a secret that only its name or its value gives away, or that has been shown', async () => {
    const { answers, word } =
      await mountForm(`${tag('cvc', 'value="123"')}${tag('n', 'value="4111 1111 1111 1111"')}
      <label>word <input id="word" name="word" type="password"></label>${ANSWERS}`);
    word.type = 'text';
    await nextFrame();
    await type(word, 'hunter');
    await lists(answers, ['CVC = ••••••', 'N = •••• 1111', 'word = ••••••']);
  });

  it('shows each kind of value as the user saw it, and no secret', async () => {
    const { root, answers, file } = await mountForm(`<div lang="en-US">
      ${tag('price', 'type="decimal" currency="USD" value="1234.5"')}${tag('empty')}${tag('off', 'disabled')}
      ${tag('secret', 'type="password" value="hunter22"')}${tag('card', 'type="card" value="4111111111111111"')}
      ${tag('town', 'behaviors="lookup" data-options="towns" value="ber"')}<datalist id="towns"><option value="ber">Berlin</option></datalist>
      <label>Code <input name="code" autocomplete="cc-csc" value="123"></label><input type="hidden" name="token" value="t">
      <label>Size: <select name="size"><option value="s">Small</option></select></label>
      <label><input type="checkbox" name="news"> News</label>
      <fieldset><legend>Post</legend><label><input type="radio" name="post" value="1" checked> Fast</label><label><input type="radio" name="post" value="2"> Slow</label></fieldset>
      <validated-field label="Extras">${['Ham', 'Egg', 'Tea'].map((each, at) => `<label><input type="checkbox" name="extras" value="${at}" ${at ? 'checked' : ''}> ${each}</label>`).join('')}</validated-field>
      <validated-field label="Note"><textarea name="note">&lt;b>One\nTwo</textarea></validated-field>
      <label>Day <input type="date" name="day" value="2020-03-01"></label>
      <label>Year <input type="number" name="year" value="1985"></label>
      <label>Scan <input id="file" type="file" name="scan"></label>
      <validated-field><sl-select name="fruit" label="Fruit" value="p"><sl-option value="p">Pear</sl-option></sl-select></validated-field>
      <validated-field><sl-switch name="gift" checked>Gift</sl-switch></validated-field>
      </div>${ANSWERS}`);
    const transfer = new DataTransfer();
    transfer.items.add(new File(['x'], 'one.txt'));
    file.files = transfer.files;
    file.dispatchEvent(new Event('change', { bubbles: true }));
    await lists(answers, [
      'PRICE = $1,234.50',
      'EMPTY = Not answered',
      'SECRET = ••••••',
      'CARD = •••• 1111',
      'TOWN = Berlin',
      'Code = ••••••',
      'Size = Small',
      'News = No',
      'Post = Fast',
      'Extras = Egg\nTea',
      'Note = <b>One\nTwo',
      'Day = March 1, 2020',
      'Year = 1985',
      'Scan = one.txt',
      'Fruit = Pear',
      'Gift = Yes',
    ]);
    await passesAxe(root.querySelector('validated-answers'));
  });

  it('tells rows apart, and follows typing, formatting and rows while it shows', async () => {
    const { answers, list, n } = await mountForm(`${tag('n', 'type="integer" lang="en"')}
      <field-list id="list" name="lines" min-items="1"><template><div><validated-input name="item" label="Item"></validated-input></div></template></field-list>${ANSWERS}`);
    await type(n, '1234');
    await lists(answers, ['N = 1234', 'Item = Not answered']);
    await press('Tab');
    await lists(answers, ['N = 1,234', 'Item = Not answered']);
    list.addRow({ item: 'Nut' });
    await lists(answers, ['N = 1,234', 'Item, Row 1 = Not answered', 'Item, Row 2 = Nut']);
  });

  it('does no work while it is hidden, and is current once it shows', async () => {
    const { answers, a, box } = await mountForm(`${tag('a')}<div id="box" hidden>${ANSWERS}</div>`);
    await nextFrame();
    let checks = 0;
    answers.checkVisibility = () => (checks++, Element.prototype.checkVisibility.call(answers));
    await type(a, 'abc');
    await nextFrame();
    expect([checks, lines(answers)]).to.eql([0, []]);
    box.hidden = false;
    await lists(answers, ['A = abc']);
  });

  it('leads to a field and back, past valid steps but not past a new or an invalid one', async () => {
    const { root, steps, answers, a, c, firm, check } = await mountForm(STEPS);
    a.value = c.value = 'x';
    await steps.goTo('check');
    expect([texts(answers, 'heading'), lines(answers)]).to.eql([
      ['You', 'Order'],
      ['A = x', 'C = x'],
    ]);
    expect(parts(answers, 'change').map(({ ariaLabel }) => ariaLabel)).to.eql([
      'Change A',
      'Change C',
    ]);
    await passesAxe(root);
    const change = async (text) => {
      await click(parts(answers, 'change')[0]);
      expect(focused()).to.equal(inputOf(a));
      await press('Control+a');
      await type(a, text);
      await press('Enter');
    };
    await change('y');
    await waitUntil(() => focused() === check);
    await change('firm');
    await waitUntil(() => focused() === firm);
    c.value = '';
    expect([await steps.next(), focused() === inputOf(c)]).to.eql([true, true]);
    await press('z', 'Enter');
    await waitUntil(() => focused() === check);
    expect(lines(answers)).to.eql(['A = firm', 'B = Not answered', 'C = z']);
    steps.current = 0;
    await steps.next();
    expect(steps.current).to.equal(1);
  });
});
