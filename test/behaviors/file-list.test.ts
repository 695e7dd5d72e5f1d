import { expect, nextFrame } from '@open-wc/testing';
import '../../entries/index.js';
import {
  announced,
  codes,
  focused,
  mountForm,
  nextTask,
  passesAxe,
  press,
  record,
  shown,
} from '../support/user.js';

const file = (name, content = name) => new File([content], name, { lastModified: 1 });
const mountList = (wrapper = '', input = 'multiple') =>
  mountForm(
    `<validated-field id="w" label="Scans" behaviors="file-list" ${wrapper}><input id="f" type="file" name="scans" ${input}></validated-field>`,
  );
const parts = (field, name) => [...field.shadowRoot.querySelectorAll(`[part=${name}]`)];
const listed = (field) => parts(field, 'file-name').map(({ textContent }) => textContent);

/** Does what a browser does when its file picker closes. */
function pick(input, ...files) {
  const transfer = new DataTransfer();
  for (const each of files) transfer.items.add(each);
  input.files = transfer.files;
  for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
}

describe('file-list', () => {
  it('adds each pick once, and loses nothing to a cancelled picker', async () => {
    const { v, w, f, form, root } = await mountList();
    v.data = { scans: [] };
    await nextFrame();
    const counts = record(v, 'data-changed', ({ detail }) => detail.value.length);
    pick(f, file('a'));
    pick(f, file('<b>'), file('a'));
    pick(f);
    await nextFrame();
    expect([listed(w), counts]).to.eql([
      ['a', '<b>'],
      [1, 2],
    ]);
    expect(new FormData(form).getAll('scans').map(({ name }) => name)).to.eql(['a', '<b>']);
    await passesAxe(root);
  });

  it('replaces the file of an input that takes one', async () => {
    const { w, f } = await mountList('', '');
    for (const files of [[file('a')], [file('b')], []]) pick(f, ...files);
    expect([listed(w), w.typedValue.name]).to.eql([['b'], 'b']);
  });

  it('removes a file by key, says so, moves the focus, and judges the rest', async () => {
    const { w, f } = await mountList('max-size="5" required');
    pick(f, file('a'), file('big', '123456'), file('c'));
    expect(codes(w)).to.eql(['max']);
    parts(w, 'file-remove')[1].focus();
    await press('Enter');
    expect([codes(w), focused().ariaLabel]).to.eql([[], 'Remove: c']);
    await announced('“big” was removed.');
    await press('Enter');
    expect(focused().ariaLabel).to.equal('Remove: a');
    await press('Enter');
    expect([focused(), listed(w), await shown(w)]).to.eql([f, [], 'This field is required.']);
  });

  it('follows a reset, bound data, cancel() and disabled', async () => {
    const { v, w, f, form } = await mountList();
    pick(f, file('a'));
    form.reset();
    await nextTask();
    expect(listed(w)).to.eql([]);
    v.data = { scans: [file('saved')] };
    await nextFrame();
    pick(f, file('b'));
    expect(v.data.scans.map(({ name }) => name)).to.eql(['saved', 'b']);
    v.cancel();
    f.disabled = true;
    await nextFrame();
    expect([listed(w), parts(w, 'file-remove')[0].disabled, v.dirty]).to.eql([
      ['saved'],
      true,
      false,
    ]);
  });
});
