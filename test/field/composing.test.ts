import { expect } from '@open-wc/testing';
import { lookup } from '../../entries/index.js';
import {
  click,
  compose,
  devTools,
  inputOf,
  itExcept,
  leave,
  manualSend,
  mount,
  mountForm,
  named,
  needsDevTools,
  part,
  press,
  record,
  startWord,
  tag,
} from '../support/user.js';

const inChromium = (title, body) => itExcept(needsDevTools, title, body);
const finishWord = (text) => devTools('Input.insertText', { text });

describe('a word that is still being composed', () => {
  inChromium('is in the value and in a save, while the input keeps it as typed', async () => {
    const { v, a, form } = await mountForm(tag('a', 'required behaviors="uppercase"'));
    const calls = manualSend(v);
    await startWord(a, 'abc');
    expect([a.value, inputOf(a).value, v.invalid]).to.eql(['ABC', 'abc', false]);
    form.requestSubmit();
    await calls[0].answer();
    await finishWord('abcd');
    expect([calls[0].data, inputOf(a).value, v.dirty]).to.eql([{ a: 'ABC' }, 'ABCD', true]);
  });

  inChromium('is in a mask’s value, and leaves no trace if it is cancelled', async () => {
    const { f } = await mount('<masked-input id="f" label="Code" mask="99-99"></masked-input>');
    await startWord(f, '1234');
    expect(f.value).to.equal('12-34');
    await devTools('Input.imeSetComposition', { text: '', selectionStart: 0, selectionEnd: 0 });
    expect([f.value, f.dirty, f.warnings]).to.eql(['', false, []]);
  });

  inChromium('is one step of undo once it has ended', async () => {
    const { a } = await mount(tag('a', 'behaviors="uppercase"'));
    await compose(a, 'abc');
    await press('Control+z');
    expect(inputOf(a).value).to.equal('');
  });

  inChromium('outlasts a refetch, and a framework’s render with the old value', async () => {
    const { v, a } = await mountForm(tag('a', 'behaviors="uppercase"'));
    v.recordKey = 'id';
    v.data = { id: 1, a: null };
    await startWord(a, 'abc');
    v.data = { id: 1, a: 'THEIRS' };
    a.value = '';
    await finishWord('abc');
    expect([v.data.a, inputOf(a).value]).to.eql(['ABC', 'ABC']);
  });

  inChromium('goes with its row', async () => {
    const { v, list } = await mountForm(`<field-list id="list" name="lines"><template>
      <validated-input name="item" label="Item" behaviors="uppercase"></validated-input></template></field-list>`);
    v.data = { lines: [{ item: 'A' }, { item: null }] };
    const field = named(v, 'lines[1].item');
    await field.updateComplete;
    await startWord(field, 'abc');
    list.moveRow(1, 0);
    leave();
    expect([inputOf(field).value, v.data.lines]).to.eql(['ABC', [{ item: 'ABC' }, { item: 'A' }]]);
  });

  inChromium('can be cleared by the field’s button', async () => {
    const { a } = await mount(tag('a', 'behaviors="uppercase clear"'));
    const values = record(a, 'input', () => a.value);
    await startWord(a, 'abc');
    await click(part(a, 'clear'));
    leave();
    expect([inputOf(a).value, values.at(-1)]).to.eql(['', '']);
  });

  inChromium('gets a lookup’s options, and gives way to the one that is picked', async () => {
    const { a } = await mount(tag('a'));
    a.behaviors = [lookup([{ value: 'BER', label: 'Berlin' }, 'Oslo'], { strict: true })];
    await startWord(a, 'Ber');
    expect(part(a, 'listbox').textContent).to.equal('Berlin');
    await click(part(a, 'option'));
    leave();
    expect([inputOf(a).value, a.value]).to.eql(['Berlin', 'BER']);
  });
});
