import { expect, nextFrame, oneEvent, waitUntil } from '@open-wc/testing';
import { defineType } from '../../entries/index.js';
import {
  click,
  codes,
  errorsLogged,
  focused,
  hover,
  inputOf,
  itExcept,
  leave,
  manualRule,
  mount,
  needsDevTools,
  part,
  passesAxe,
  press,
  record,
  shown,
  spoken,
  type,
} from '../support/user.js';

const tag = (attributes, children = '') =>
  `<validated-input id="f" name="f" ${attributes}>${children}</validated-input>`;
const create = (settings) => Object.assign(document.createElement('validated-input'), settings);

describe('<validated-input>', () => {
  it('gives the same result for any order of settings, in a page or not', async () => {
    const { root } = await mount('');
    const settings = Object.entries({
      value: '1.234',
      type: 'decimal',
      lang: 'de',
      min: 1,
      scale: 3,
    });
    const logged = await errorsLogged(async () => {
      for (const order of settings.flatMap((_, at) =>
        [1, -1].map((way) => [...settings.slice(at), ...settings.slice(0, at)].sort(() => way)),
      )) {
        const [inside, outside] = [root.appendChild(create()), create()];
        for (const [name, value] of order) inside[name] = outside[name] = value;
        root.append(outside);
        await nextFrame();
        for (const f of [inside, outside]) {
          expect([f.text, f.value, f.invalid]).to.eql(['1,234', '1.234', false]);
        }
      }
    });
    expect(logged).to.eql([]);
  });

  it('takes properties that were set before its upgrade', async () => {
    const { root } = await mount('');
    const f = Object.assign(
      document.implementation.createHTMLDocument().createElement('validated-input'),
      { value: '7', type: 'integer', max: 5 },
    );
    root.append(f);
    expect([f.typedValue, codes(f), f.getAttribute('max')]).to.eql([7, ['max'], '5']);
  });

  it('validates before it is in a page', () => {
    const f = create({ required: true });
    expect([f.invalid, f.checkValidity(), f.validity.valueMissing]).to.eql([true, false, true]);
  });

  it('follows its value attribute until the value is set', async () => {
    const { f } = await mount(tag('value="a"'));
    f.setAttribute('value', 'b');
    expect([f.value, f.dirty]).to.eql(['b', false]);
    f.value = 'c';
    f.defaultValue = 'd';
    expect([f.value, f.dirty]).to.eql(['c', true]);
  });

  it('shows an unparseable value from code, flagged, until code clears it', async () => {
    const { f } = await mount(tag('type="date" value="1/2"'));
    expect([f.text, f.value, !!(await shown(f))]).to.eql(['1/2', '', true]);
    f.value = '';
    expect(f.text).to.equal('');
  });

  it('finds its language across shadow roots, and follows a change without changing its value', async () => {
    const { outer } = await mount('<div id="outer" lang="de_DE"></div>');
    const f = outer.attachShadow({ mode: 'closed' }).appendChild(create({ type: 'decimal' }));
    await f.updateComplete;
    await type(f, '1.234');
    outer.lang = 'en';
    await waitUntil(() => f.text === '1,234');
    expect(f.value).to.equal('1234');
  });

  it('logs a config error once, and stays invalid until the error is fixed', async () => {
    let f;
    const logged = await errorsLogged(async () => {
      ({ f } = await mount(tag('type="colour"')));
      await type(f, 'red');
      f.label = 'Colour';
    });
    expect([logged.length, logged[0].includes('type="colour"'), f.invalid]).to.eql([1, true, true]);
    defineType('colour', { parse: (text) => text.toUpperCase() });
    expect([f.invalid, f.value]).to.eql([false, 'RED']);
  });

  it('fires invalid-changed once at the start, only if it starts invalid', async () => {
    const { root } = await mount('');
    const flips = record(root, 'invalid-changed', ({ target, detail }) => [
      target.name,
      detail.value,
      codes(detail),
    ]);
    root.append(create({ name: 'a', required: true }));
    Object.assign(root.appendChild(create({ name: 'b', required: true })), { value: 'x' });
    await nextFrame();
    expect(flips).to.eql([['a', true, ['required']]]);
  });

  it('can be styled through :state() and ::part()', async () => {
    const { f } = await mount(
      `<style>:state(user-invalid)::part(label) { color: rgb(1, 2, 3) }</style>${tag('label="A" hint="B" required show-errors="always"')}`,
    );
    expect(getComputedStyle(part(f, 'label')).color).to.equal('rgb(1, 2, 3)');
    expect(
      ['required-indicator', 'control', 'input', 'icon', 'hint', 'error'].filter(
        (name) => !part(f, name),
      ),
    ).to.eql([]);
  });

  it('slots children that come later, and falls back to its attributes when they go', async () => {
    const { f } = await mount(tag('label="A" hint="B" required'));
    const texts = () =>
      ['label', 'hint'].map(
        (name) =>
          part(f, name).querySelector('slot').assignedNodes({ flatten: true })[0].textContent,
      );
    f.focus();
    f.innerHTML =
      '<i slot="suffix">kg</i><b slot="label">C</b><i slot="prefix">≈</i><u slot="hint">D</u>';
    await nextFrame();
    const [suffix, , prefix] = f.children;
    const lefts = [prefix, inputOf(f), suffix].map(
      (element) => element.getBoundingClientRect().left,
    );
    expect([texts(), lefts[0] < lefts[1] && lefts[1] < lefts[2], focused() === inputOf(f)]).to.eql([
      ['C', 'D'],
      true,
      true,
    ]);
    f.replaceChildren();
    Object.assign(f, { label: 'E', hint: 'F' });
    await nextFrame();
    expect(texts()).to.eql(['E', 'F']);
  });

  it('keeps its parts in order, in whatever order they come and go', async () => {
    const { f } = await mount(tag('show-errors="always"'));
    const parts = async (settings) => {
      await Object.assign(f, settings).updateComplete;
      return [...f.shadowRoot.querySelectorAll('[part]:not([part=messages])')]
        .map((element) => element.getAttribute('part'))
        .join(' ');
    };
    expect(
      await parts({
        required: true,
        value: 'x',
        rules: [{ check: () => 'Sure?', severity: 'warning' }],
      }),
    ).to.equal('label control input warning');
    expect(await parts({ minLength: 2, hint: 'B', label: 'A' })).to.equal(
      'label required-indicator control input icon hint error warning',
    );
    expect(
      await parts({ minLength: 1, hint: '', required: false, rules: [manualRule().rule] }),
    ).to.equal('label control input pending');
  });

  it('renders labels and messages as text, never as HTML', async () => {
    const { f } = await mount(
      tag(
        'label="<i>$&" required show-errors="always" message-required="<b>{label}</b> {constructor}"',
      ),
    );
    expect(await shown(f)).to.equal('<b><i>$&</b> {constructor}');
  });

  for (const [attributes, mode] of [
    ['type="integer" min="0"', 'numeric'],
    ['type="integer"', 'text'],
    ['type="decimal" min="0"', 'decimal'],
    ['type="decimal" min="-1"', 'text'],
    ['type="email"', 'email'],
    ['type="tel"', 'tel'],
    ['type="card"', 'numeric'],
    ['type="integer" inputmode="tel"', 'tel'],
  ]) {
    it(`${attributes} asks for the ${mode} keyboard`, async () =>
      expect(inputOf((await mount(tag(attributes))).f).inputMode).to.equal(mode));
  }

  it('opens a tooltip on hover and on focus, and closes it on Escape', async () => {
    const { f, away } = await mount(
      tag('label="A" required show-errors="always" error-display="tooltip"'),
    );
    await hover(away);
    expect(await shown(f)).to.equal('');
    await hover(part(f, 'icon'));
    await waitUntil(() => shown(f));
    await hover(away);
    f.focus();
    expect(await shown(f)).to.equal('This field is required.');
    await press('Escape');
    expect(await shown(f)).to.equal('');
  });

  it('does not let a long message move a button in the middle of a click', async () => {
    const { f, below } = await mount(
      `${tag(`minlength="5" message-minlength="${'Long. '.repeat(90)}"`)}<button id="below">Cancel</button>`,
    );
    const clicks = record(below, 'click');
    await type(f, 'ab');
    await click(below);
    await waitUntil(() => shown(f));
    expect(clicks).to.have.length(1);
  });

  it('attaches behaviors while it is in a page', async () => {
    const { f, root } = await mount(tag(''));
    const calls = [];
    const own = {
      attach: (field) => calls.push(field.input === inputOf(f)),
      detach: () => calls.push('detach'),
    };
    f.behaviors = [own];
    f.behaviors = [own];
    root.append(f);
    f.behaviors = [];
    expect(calls).to.eql([true, 'detach', true, 'detach']);
  });

  it('can be focused from its parent’s connectedCallback', async () => {
    customElements.define(
      'eager-parent',
      class extends HTMLElement {
        connectedCallback() {
          this.firstChild.focus();
        }
      },
    );
    const [{ root }, parent, f] = [
      await mount(''),
      document.createElement('eager-parent'),
      create({ label: 'A', required: true }),
    ];
    parent.append(f);
    root.append(parent);
    expect([focused() === inputOf(f), f.validity.valueMissing]).to.eql([true, true]);
  });

  it('takes the focus with autofocus', async () => {
    document.activeElement.blur();
    const { f } = await mount(tag('autofocus'));
    expect(focused()).to.equal(inputOf(f));
  });

  it('restores its value or invalid text after Back, but not a password or another field’s state', async () => {
    const { frame } = await mount(
      '<iframe id="frame" title="Page" src="/test/support/restore.html"></iframe>',
    );
    const fields = () => [...frame.contentDocument.querySelectorAll('[name]')];
    await waitUntil(() => fields().length > 0 && fields().every((f) => f.hasUpdated), '', {
      timeout: 20_000,
    });
    await nextFrame();
    for (const [at, text] of ['1234,5', '1.234', 'secret', '', 'ab'].entries()) {
      await type(fields()[at], text);
    }
    leave();
    frame.contentWindow.location.assign('/test/support/elsewhere.html');
    await oneEvent(frame, 'load');
    frame.contentWindow.history.back();
    await waitUntil(() => fields()[0]?.value === '1234.5', '', { timeout: 20_000 });
    expect(fields().map(({ text, invalid }) => [text.replace(/\s/, ' '), invalid])).to.eql([
      ['1 234,5', false],
      ['1.234', true],
      ['', false],
      ['', false],
      ['ab_-__', true],
    ]);
  });

  itExcept(needsDevTools, 'gives a screen reader its label, hint, error and state', async () => {
    await mount(
      tag(
        'required show-errors="always"',
        '<b slot="label">Town</b><span slot="hint">As on the card</span>',
      ),
    );
    expect(await spoken()).to.include({
      name: 'Town',
      description: 'As on the card This field is required.',
      invalid: 'true',
      required: true,
    });
  });

  for (const markup of [
    `<label for="f">Town</label>${tag('')}`,
    `<label>Town ${tag('')}</label>`,
    tag('aria-label="Town"'),
    `<p id="p">Town</p>${tag('aria-labelledby="p"')}`,
  ]) {
    itExcept(needsDevTools, `is named by ${markup}`, async () => {
      await mount(markup);
      expect((await spoken()).name).to.equal('Town');
    });
  }

  for (const colours of ['color: #000; background: #fff', 'color: #eee; background: #16181d']) {
    it(`passes axe in every state on ${colours}`, async () => {
      const { root, f } = await mount(
        `<div style="${colours}">${[
          '',
          'disabled',
          'readonly value="x"',
          'required show-errors="always"',
        ]
          .map((state) => `<validated-input label="Town" hint="Where" ${state}></validated-input>`)
          .join('')}${tag('label="Age" value="1"')}</div>`,
      );
      f.rules = [{ check: () => 'Unusual', severity: 'warning' }];
      await passesAxe(root);
    });
  }
});
