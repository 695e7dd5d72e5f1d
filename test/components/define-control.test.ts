import { expect, nextFrame } from '@open-wc/testing';
import { html, LitElement } from 'lit';
import { defineControl } from '../../entries/index.js';
import { click, codes, manualSend, mount, mountForm, nextTask } from '../support/user.js';

let count = 0;

/** Defines an element that starts with `first`, and takes `next` on a click. It fires no event. */
function definePicker(first, next) {
  const tag = `test-picker-${++count}`;
  customElements.define(
    tag,
    class extends HTMLElement {
      picked = first;
      constructor() {
        super();
        this.attachShadow({ mode: 'open' }).innerHTML = '<button type="button">Pick</button>';
        this.shadowRoot.firstChild.onclick = () => (this.picked = next);
      }
    },
  );
  return tag;
}

const ACCESSORS = { get: ({ picked }) => picked, set: (picker, value) => (picker.picked = value) };

const wrap = (tag, attributes = '') =>
  `<validated-field id="w" label="Thing" ${attributes}><${tag} id="c" name="n"></${tag}></validated-field>`;

const pick = (picker) => click(picker.shadowRoot.querySelector('button'));

describe('defineControl', () => {
  const SAMPLES = {
    'a string': ['', 'a', 'b'],
    'a number': [null, 0, 3],
    'a boolean': [false, true, false],
    'a list': [[], [1], [2, 1]],
  };

  for (const [kind, [empty, first, next]] of Object.entries(SAMPLES)) {
    for (const when of ['before', 'after']) {
      it(`binds ${kind}, when called ${when} the element is in the page`, async () => {
        const tag = definePicker(empty, next);
        if (when === 'before') defineControl(tag, ACCESSORS);
        const { v, c } = await mountForm(wrap(tag, 'required'));
        v.data = { n: first };
        if (when === 'after') defineControl(tag, ACCESSORS);
        expect([c.picked, v.dirty, codes(v)]).to.eql([first, false, []]);
        await pick(c);
        expect([v.data.n, v.dirty]).to.eql([next, true]);
        v.cancel();
        expect([c.picked, v.data.n]).to.eql([first, first]);
        v.data = { n: null };
        expect([c.picked, codes(v)]).to.eql([empty, ['required']]);
      });
    }
  }

  it('blocks, posts and resets in a plain form', async () => {
    const tag = definePicker(null, 3);
    defineControl(tag, ACCESSORS);
    const { w, c, form, submits } = await mount(`<form id="form">${wrap(tag, 'required')}</form>`);
    form.requestSubmit();
    await pick(c);
    form.requestSubmit();
    expect([submits, w.typedValue]).to.eql([[{ n: '3' }], 3]);
    form.reset();
    await nextTask();
    expect([c.picked, w.checkValidity()]).to.eql([null, false]);
  });

  it('waits for an element that renders later, also in a row', async () => {
    customElements.define(
      'test-drawn',
      class extends LitElement {
        render() {
          return html`<input value="7" />`;
        }
      },
    );
    const inner = ({ shadowRoot }) => shadowRoot.querySelector('input');
    defineControl('test-drawn', {
      get: (element) => +inner(element).value,
      set: (element, value) => (inner(element).value = value),
    });
    const { v, form } = await mountForm(
      `${wrap('test-drawn')}<field-list name="rows"><template>${wrap('test-drawn')}</template></field-list>`,
    );
    const calls = manualSend(v);
    expect(v.dirty).to.equal(false);
    v.data = { rows: [{ n: 1 }, { n: 2 }] };
    await nextFrame();
    const texts = [...v.querySelectorAll('test-drawn')].map((each) => inner(each).value);
    form.requestSubmit();
    expect([texts, calls[0].data]).to.eql([['7', '1', '2'], { n: 7, rows: [{ n: 1 }, { n: 2 }] }]);
  });

  it('takes its default from an element that sets itself up when it is connected', async () => {
    customElements.define(
      'test-connected',
      class extends HTMLElement {
        connectedCallback() {
          this.parts = { count: 4 };
        }
      },
    );
    defineControl('test-connected', {
      get: ({ parts }) => parts.count,
      set: ({ parts }, count) => (parts.count = count),
    });
    const { v, form } = await mountForm('');
    const wrapper = Object.assign(document.createElement('validated-field'), { name: 'n' });
    wrapper.append(document.createElement('test-connected'));
    form.append(wrapper);
    await nextFrame();
    expect([wrapper.typedValue, v.dirty]).to.eql([4, false]);
  });

  it('refuses a native tag, and a definition without both functions', () => {
    expect(() => defineControl('input', ACCESSORS)).to.throw(TypeError, 'tag');
    expect(() => defineControl('test-half', { get: ACCESSORS.get })).to.throw(TypeError, 'set');
  });
});
