import { expect } from '@open-wc/testing';
import { defineFormBehavior, model, text } from '../../entries/index.js';
import { mount, nextTask, press, tag, type } from '../support/user.js';

const form = (attributes, body = tag('a')) =>
  mount(
    `<validated-form id="v" ${attributes}><form>${body}<button>Save</button></form></validated-form>`,
  );

describe('a form’s behaviors', () => {
  it('are attached while the form is in a page, also if they are defined later', async () => {
    const { v, m } = await mount(
      '<validated-form id="v" behaviors="late"></validated-form><model-form id="m" behaviors="late"></model-form>',
    );
    const seen = [];
    defineFormBehavior('late', () => ({
      attach: ({ id }) => seen.push(`+${id}`),
      detach: ({ id }) => seen.push(`-${id}`),
    }));
    m.model = model({ a: text() });
    v.remove();
    m.removeAttribute('behaviors');
    expect(seen).to.eql(['+v', '+m', '-v', '-m']);
    expect(() => defineFormBehavior('late', () => ({}))).to.throw(/already defined/);
  });

  it('can watch the form', async () => {
    const { v, a } = await form('');
    const seen = [];
    const stop = v.watch((change) => change === 'update' || seen.push([change, a.value]));
    await type(a, 'x');
    await v.commit();
    await press('y');
    v.cancel();
    await nextTask();
    v.data = { a: 'z' };
    await nextTask();
    stop();
    await press('!');
    expect(seen.filter(([change], at) => change !== 'edit' || at < 3)).to.eql([
      ['edit', 'x'],
      ['save', 'x'],
      ['edit', 'xy'],
      ['cancel', 'x'],
      ['beforeLoad', 'x'],
      ['load', 'z'],
    ]);
  });
});

describe('warn-unsaved', () => {
  const asks = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));

  it('asks while the form is dirty and in the page', async () => {
    const { v, a } = await form('behaviors="warn-unsaved"');
    expect(asks()).to.equal(false);
    await type(a, 'x');
    expect(asks()).to.equal(true);
    await v.commit();
    expect(asks()).to.equal(false);
    await press('y');
    v.remove();
    expect(asks()).to.equal(false);
  });

  it('does not ask when the form’s own post leaves the page', async () => {
    const { v, a } = await form(
      'behaviors="warn-unsaved"',
      `${tag('a')}<iframe name="sink"></iframe>`,
    );
    Object.assign(v.firstElementChild, { target: 'sink', action: 'about:blank' });
    await type(a, 'x');
    // The fixture prevents each submit that reaches it.
    v.addEventListener('submit', (event) => event.stopPropagation());
    await press('Enter');
    await nextTask();
    expect(asks()).to.equal(false);
    await press('y');
    expect(asks()).to.equal(true);
  });
});
