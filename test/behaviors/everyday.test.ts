import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import fc from 'fast-check';
import { attach, lookup } from '../../entries/index.js';
import { likelyDomain } from '../../src/behaviors/suggest/domains.js';
import { HOSTS, said } from '../support/hosts.js';
import { SEED } from '../support/reading.js';
import {
  announced,
  clear,
  click,
  codes,
  focused,
  leave,
  mount,
  part,
  passesAxe,
  paste,
  press,
  record,
  select,
  type,
} from '../support/user.js';

const TOWNS = [
  { value: 'ZRH', label: 'Zürich' },
  { value: 'S1', label: 'Springfield' },
  { value: 'S2', label: 'Springfield' },
  { value: 'YRK', label: 'New York' },
];

for (const [name, host] of Object.entries(HOSTS)) {
  async function setUp(behaviors, options = {}) {
    const page = await host(options);
    page.field.behaviors = behaviors;
    await nextFrame();
    const all = (wanted) =>
      [page.root, page.f?.shadowRoot].flatMap((root) => [
        ...(root?.querySelectorAll(`[part=${wanted}]`) ?? []),
      ]);
    return { ...page, all, find: (wanted) => all(wanted)[0], target: page.f ?? page.input };
  }

  describe(`behaviors on ${name}`, () => {
    for (const [options, keys, text, value] of [
      [{ type: 'decimal' }, '-1234567.891', '-1,234,567.891', '-1234567.891'],
      [{ type: 'decimal' }, '4,56', '4,56', '4.56'],
      [{ type: 'decimal' }, '1234,5', '1234,5', '1234.5'],
      [{ type: 'integer', lang: 'en-IN' }, '12345678', '1,23,45,678', '12345678'],
      [{ type: 'percent', lang: 'de' }, '1234,5', '1.234,5', '12.345'],
      [{ type: 'card' }, '3782-82246310005', '3782 822463 10005', '378282246310005'],
      [
        { type: 'iban', lang: 'tr', mode: 'dynamic' },
        'nl02abna0123456789',
        'NL02 ABNA 0123 4567 89',
        'NL02ABNA0123456789',
      ],
    ]) {
      it(`grouping shows ${keys} as ${text}`, async () => {
        const { field, input } = await setUp('grouping uppercase', options);
        await type(input, keys);
        expect([input.value, field.value]).to.eql([text, value]);
      });
    }

    it('grouping deletes the digit beyond a group mark, and supports undo', async () => {
      const { field, input } = await setUp('grouping', {
        type: 'decimal',
        currency: 'USD',
        value: '12345',
      });
      select(input, 4);
      await press('Backspace');
      expect([input.value, input.selectionStart, field.value]).to.eql(['$1,345.00', 2, '1345']);
      await press('Control+z');
      expect(field.value).to.equal('12345');
    });

    it('uppercase applies before the dynamic mode checks, and keeps the caret and undo', async () => {
      const masked = await setUp(['uppercase'], {
        pattern: '[A-Z]*',
        mode: 'dynamic',
        value: 'AD',
      });
      select(masked.input, 1);
      await press('b', 'c');
      expect([masked.field.value, masked.input.selectionStart]).to.eql(['ABCD', 3]);
      await press('Control+z');
      expect(['AD', 'ABD']).to.contain(masked.field.value);
    });

    it('lowercase uses the case rules of the field’s language', async () => {
      const { field, input } = await setUp('lowercase', { lang: 'tr' });
      await paste(input, 'ISPARTA');
      expect(field.value).to.equal('ısparta');
    });

    it('stepper steps only once per key when combined with dial, and stops at the limit', async () => {
      const { field, input, find } = await setUp('dial stepper', {
        type: 'percent',
        max: '0.02',
        value: '0',
      });
      input.focus();
      await press('ArrowUp');
      await click(find('step-up'));
      await click(find('step-up'));
      expect([field.value, find('step-up').ariaDisabled, focused() === input]).to.eql([
        '0.02',
        'true',
        true,
      ]);
    });

    it('picker sets the picked value, and fires input and change once', async () => {
      const { field, find, target } = await setUp('picker', {
        type: 'month',
        min: '2026-02',
        max: '2028-02',
      });
      const [inputs, changes] = ['input', 'change'].map((each) =>
        record(target, each, () => field.value),
      );
      const { showPicker } = HTMLInputElement.prototype;
      const opened = [];
      HTMLInputElement.prototype.showPicker = function () {
        opened.push(this);
      };
      await click(find('picker'));
      HTMLInputElement.prototype.showPicker = showPicker;
      const [native] = opened;
      expect(native.max).to.equal(native.type === 'month' ? '2028-02' : '2028-02-29');
      native.value = native.min;
      native.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
      native.dispatchEvent(new Event('change', { bubbles: true }));
      expect([inputs, changes]).to.eql([['2026-02'], ['2026-02']]);
    });

    it('reveal shows the text without changing the field’s type, and hides it on submit', async () => {
      const { field, input, find, submits } = await setUp('reveal', { type: 'password' });
      await type(input, ' ab');
      await click(find('reveal'));
      await press('c');
      expect([input.type, field.type, find('reveal').ariaPressed]).to.eql([
        'text',
        'password',
        'true',
      ]);
      await press('Enter');
      expect([input.type, submits]).to.eql(['password', [{ f: ' abc' }]]);
    });

    it('clear works by keyboard, and is hidden while the field is empty or read-only', async () => {
      const { field, input, find } = await setUp('clear', { value: 'abc' });
      field.readOnly = true;
      expect(find('clear').hidden).to.equal(true);
      field.readOnly = false;
      find('clear').focus();
      await press('Enter');
      expect([field.value, focused() === input, find('clear').hidden]).to.eql(['', true, true]);
    });

    it('counter counts code points, and announces what is left near the limit', async () => {
      const { input, find } = await setUp('counter', { maxLength: 5 });
      await paste(input, 'a😀cd');
      expect(find('counter').textContent).to.equal('4 / 5');
      await announced('Characters left: 1');
    });

    it('suggest changes nothing until its button is pressed', async () => {
      const { field, input, find } = await setUp('suggest', { type: 'email' });
      await type(input, 'A@gmial.con');
      leave();
      await waitUntil(() => find('suggestion'));
      expect([field.value, said(field)]).to.eql(['A@gmial.con', 'Did you mean A@gmail.com?']);
      await click(find('suggestion'));
      expect([field.value, said(field), find('suggestion')]).to.eql(['A@gmail.com', '', undefined]);
    });

    it('lookup tells two options with the same label apart, and reads a label that is typed in full', async () => {
      const { root, field, input, all, submits } = await setUp([lookup(TOWNS, { strict: true })]);
      await type(input, 'springfield');
      expect([all('option').length, input.ariaExpanded, codes(field)]).to.eql([
        2,
        'true',
        ['type'],
      ]);
      await press('ArrowUp');
      expect(input.getAttribute('aria-activedescendant')).to.equal(all('option')[1].id);
      await passesAxe(root);
      await press('Enter', 'Enter');
      expect([field.text, input.ariaExpanded, submits]).to.eql([
        'Springfield',
        'false',
        [{ f: 'S2' }],
      ]);
      await clear(input);
      await type(input, 'zurich');
      leave();
      expect([field.text, field.value]).to.eql(['Zürich', 'ZRH']);
    });

    it('lookup ignores a stale response, reports a failed request, and keeps the text', async () => {
      const calls = [];
      const source = (text, { signal }) =>
        new Promise((resolve, reject) => calls.push({ text, signal, resolve, reject }));
      const { field, input, all } = await setUp([lookup(source)]);
      await type(input, 'z');
      await waitUntil(() => calls.length === 1);
      await press('u');
      await waitUntil(() => calls.length === 2);
      calls[0].resolve(TOWNS);
      calls[1].reject(new Error('Down'));
      await waitUntil(() => said(field));
      expect([calls[0].signal.aborted, all('option'), field.value]).to.eql([true, [], 'zu']);
    });

    it('lookup asks a function for the label of a value from code', async () => {
      const { field, all, input } = await setUp([lookup(async () => TOWNS, { strict: true })], {
        value: 'YRK',
      });
      await waitUntil(() => field.text === 'New York');
      await click(input);
      await waitUntil(() => all('option').length > 0);
      await click(all('option')[0]);
      expect(field.value).to.equal('ZRH');
    });

    it('leave no parts or attributes behind when they are removed', async () => {
      const { field, input, all } = await setUp([]);
      const before = input.outerHTML;
      field.behaviors = [
        'clear',
        'reveal',
        'stepper',
        'picker',
        'counter',
        'suggest',
        lookup(TOWNS),
      ];
      await nextFrame();
      field.behaviors = [];
      expect(['clear', 'reveal', 'step-up', 'picker', 'counter', 'listbox'].flatMap(all)).to.eql(
        [],
      );
      expect(input.outerHTML).to.equal(before);
    });
  });
}

describe('grouping', () => {
  it('never changes what the same keys would mean without it', async () => {
    const { a, b } = await mount('<input id="a" lang="de"><input id="b" lang="de">');
    const fields = [
      attach(a, { type: 'decimal' }),
      attach(b, { type: 'decimal', behaviors: 'grouping' }),
    ];
    const valueAfter = (field, keys) => {
      field.text = '';
      field.input.focus();
      for (const key of keys) document.execCommand('insertText', false, key);
      return field.value;
    };
    const keys = fc.array(fc.constantFrom(...'1234500.,- '), { maxLength: 10 });
    fc.assert(
      fc.property(keys, (each) => valueAfter(fields[0], each) === valueAfter(fields[1], each)),
      { ...SEED, numRuns: 150 },
    );
  });
});

describe('uppercase', () => {
  it('applies before a mask', async () => {
    const { f } = await mount(
      '<masked-input id="f" label="Code" mask="aa-99" behaviors="uppercase"></masked-input>',
    );
    await type(f, 'ab12');
    expect(f.value).to.equal('AB-12');
  });
});

describe('lookup by name', () => {
  it('takes its options from a datalist', async () => {
    const { f } = await mount(`<datalist id="towns"><option value="OSL">Oslo</option></datalist>
      <validated-input id="f" label="Town" behaviors="lookup" data-options="towns" data-strict value="OSL"></validated-input>`);
    expect([f.text, f.dirty, part(f, 'input').role]).to.eql(['Oslo', false, 'combobox']);
  });
});

describe('the likely domain', () => {
  for (const [typed, meant] of Object.entries({
    'gmial.com': 'gmail.com',
    'hotmal.co.uk': 'hotmail.co.uk',
    'example.con': 'example.com',
    'gmail.co': 'gmail.com',
    yahoocom: 'yahoo.com',
  })) {
    it(`of ${typed} is ${meant}`, () => expect(likelyDomain(typed)).to.equal(meant));
  }

  it('is undefined for a real domain', () => {
    const real =
      'gmail.com mail.com ymail.com email.com gmx.de me.com hotmail.de yahoo.co.jp example.co mail.ru aim.com outlook.es cloud.example.com';
    expect(real.split(' ').filter(likelyDomain)).to.eql([]);
  });
});
