import { expect } from '@open-wc/testing';
import { attach, defineType } from '../../entries/index.js';
import { HOSTS, said } from '../support/hosts.js';
import {
  clear,
  codes,
  compose,
  devTools,
  itExcept,
  leave,
  mount,
  mountForm,
  needsDevTools,
  paste,
  press,
  record,
  select,
  tag,
  type,
} from '../support/user.js';

const SEVERAL = 'Enter one value, not several lines or cells.';

defineType('digits', { parse: (text) => text.replace(/\D/g, '') });

async function inBrowserOf(language, work) {
  Object.defineProperty(navigator, 'language', { value: language, configurable: true });
  try {
    await work();
  } finally {
    delete navigator.language;
  }
}

for (const [name, make] of Object.entries(HOSTS)) {
  describe(`cells and lines, in ${name}`, () => {
    it('drops the tab or line break after a pasted cell', async () => {
      for (const options of [{ type: 'integer' }, { mask: '999' }, {}]) {
        const { field, input } = await make(options);
        await paste(input, '120\t');
        expect([field.value, input.value]).to.eql(['120', '120']);
        await clear(input);
        await paste(input, '450\r\n');
        expect([field.value, input.value]).to.eql(['450', '450']);
      }
    });

    it('keeps two lines on screen and apart, until the user joins them', async () => {
      const { field, input, form } = await make({ type: 'integer' });
      await paste(input, '120\r\n450\r\n');
      await press('1');
      expect([input.value, field.text, field.value, said(field), form.checkValidity()]).to.eql([
        '120↵4501',
        '120\n4501',
        '',
        SEVERAL,
        false,
      ]);
      select(input, 4);
      await press('Backspace');
      expect(field.value).to.equal('1204501');
    });

    it('does not join a cell to the text before it', async () => {
      const { field, input } = await make({ type: 'integer', value: '3' });
      select(input, 1);
      await paste(input, '\n250');
      expect([field.value, said(field)]).to.eql(['', SEVERAL]);
    });

    for (const options of [
      { type: 'digits' },
      { type: 'digits', mode: 'dynamic' },
      { type: 'card' },
      { mask: '99999999' },
    ]) {
      it(`gives no value for two cells: ${JSON.stringify(options)}`, async () => {
        const { field, input } = await make(options);
        await paste(input, '4000\t0000');
        expect(field.value).to.equal('');
        expect(said(field)).to.contain(SEVERAL);
      });
    }

    it('leaves text and passwords to the browser', async () => {
      const text = await make({});
      await paste(text.input, 'a\nb\tc');
      const spare = await make({});
      const password = await make({ type: 'password' });
      // A password field lets nothing be copied.
      await paste(spare.input, 'a\t');
      password.input.focus();
      await press('Control+v');
      expect([text.field.value, password.field.value]).to.eql(['a b\tc', 'a\t']);
    });

    it('shows a line break from code, and keeps it through an edit', async () => {
      const { field, input, form } = await make({ value: 'a\nb' });
      select(input, 3);
      await press('c');
      expect([input.value, field.value]).to.eql(['a↵bc', 'a\nbc']);
      expect(new FormData(form).get('f')).to.match(/^a\r?\nbc$/);
      field.type = 'integer';
      field.value = '1\n234';
      expect([field.value, said(field)]).to.eql(['', SEVERAL]);
    });

    itExcept(
      needsDevTools,
      'sees the lines that a phone’s keyboard inserts, or that are dropped',
      async () => {
        const { field, input } = await make({ type: 'integer' });
        input.focus();
        await devTools('Input.insertText', { text: '120\n450' });
        expect(field.text).to.equal('120\n450');
        const other = await make({ type: 'integer' });
        const { x, y } = other.input.getBoundingClientRect();
        const data = {
          items: [{ mimeType: 'text/plain', data: '120\n450' }],
          dragOperationsMask: 1,
        };
        for (const step of ['dragEnter', 'dragOver', 'drop']) {
          await devTools('Input.dispatchDragEvent', { type: step, x: x + 9, y: y + 9, data });
        }
        expect(other.field.text).to.equal('120\n450');
      },
    );
  });

  describe(`leaving, in ${name}`, () => {
    it('shows an amount with its cents, which count only once it is edited', async () => {
      const { field, input, form } = await make({ type: 'decimal', currency: 'USD' });
      await type(input, '12.5');
      leave();
      expect([field.text, field.value, new FormData(form).get('f')]).to.eql([
        '$12.50',
        '12.5',
        '12.5',
      ]);
      select(input, 6);
      await press('5');
      expect(field.value).to.equal('12.505');
    });

    it('shows as many places as the scale or the currency has, and never fewer than the value', async () => {
      const { field } = await make({ type: 'decimal', currency: 'JPY', value: '7' });
      const texts = [{}, { scale: 3 }, { scale: null, currency: 'USD' }, { value: '7.125' }].map(
        (change) => Object.assign(field, change).text,
      );
      expect(texts).to.eql(['¥7', '¥7.000', '$7.00', '$7.125']);
    });

    it('adds https:// to an edited URL, but leaves a URL from code as it is', async () => {
      const { field, input } = await make({ type: 'url', value: 'example.org' });
      expect([field.value, codes(field)]).to.eql(['example.org', ['type']]);
      select(input, 11);
      await type(input, '/a');
      leave();
      expect([input.value, codes(field)]).to.eql(['https://example.org/a', []]);
    });

    it('warns how it read a date that is ambiguous in the browser’s locale', () =>
      inBrowserOf('en-GB', async () => {
        for (const [options, text, warning] of [
          [{ lang: 'en' }, '03/04/2026', 'This was read as March 4, 2026.'],
          [{ lang: 'en', mask: '99/99/9999' }, '3/4/2026', 'This was read as March 4, 2026.'],
          [{ lang: 'en' }, '03/14/2026', ''],
          [{ lang: 'en' }, '2026-03-04', ''],
          [{ lang: 'en' }, '4 Mar 2026', ''],
          [{ lang: 'en-US' }, '03/04/2026', ''],
        ]) {
          const { field, input } = await make({ type: 'date', ...options });
          await type(input, text);
          input.blur();
          expect([field.invalid, said(field)], text).to.eql([false, warning]);
        }
      }));
  });

  describe(`undo, in ${name}`, () => {
    it('goes back through the user’s edits after the text is reformatted', async () => {
      const { field, input } = await make({ type: 'decimal', value: '5' });
      await clear(input);
      await type(input, '1234');
      leave();
      input.focus();
      const texts = record(input, 'input', () => field.text);
      await press('Control+z', 'Control+z', 'Control+z', 'Control+Shift+z', 'Control+Shift+z');
      expect(texts).to.eql(['', '5', '', '1,234']);
      await press('End', '5');
      expect(field.value).to.equal('12345');
    });

    it('stops at a value from code, and at a change of language', async () => {
      const { field, input, f = input } = await make({ type: 'decimal' });
      await type(input, '1,234');
      field.value = '9';
      await press('Control+z');
      expect(field.value).to.equal('9');
      await paste(input, ',000');
      await press('Backspace', 'Backspace', 'Backspace', 'Backspace');
      f.lang = 'de';
      await press('Control+z', 'Control+z');
      expect(field.value).to.equal('9');
    });

    itExcept(
      { firefox: 'it has no step left to replay' },
      'also handles undo from the browser’s menu',
      async () => {
        const { field, input } = await make({ type: 'decimal', value: '5' });
        await clear(input);
        await type(input, '1234');
        leave();
        input.focus();
        for (let step = 0; step < 3; step++) {
          document.execCommand('undo');
          expect([field.value, input.value]).to.be.deep.oneOf([
            ['1234', '1,234'],
            ['', ''],
            ['5', '5'],
          ]);
        }
      },
    );
  });

  describe(`a mask, in ${name}`, () => {
    it('keeps the error for an extra key until its text changes', async () => {
      const { field, input, form } = await make({ mask: '99/99', value: '0320' });
      const changes = record(form, 'change', () => field.value);
      select(input, 5);
      await type(input, '29');
      expect([field.text, field.value, said(field)]).to.eql([
        '03/20',
        '',
        '“29” was not entered. Enter it in the form 12/34.',
      ]);
      select(input, 2);
      await press('/');
      leave();
      expect([codes(field), changes]).to.eql([['mask'], ['']]);
      select(input, 5);
      await press('Backspace', '9');
      expect([field.value, codes(field)]).to.eql(['03/29', []]);
    });

    for (const [options, keys, text, value = text] of [
      [{ mask: '(999) 999-9999' }, '1-202-555-0142', '(120) 255-5014', ''],
      [{ mask: '+1 (999) 999-9999' }, '1-202-555-0142', '+1 (202) 555-0142'],
      [{ mask: 'AA-99', customMask: 'A:[A-Z]' }, 'ab12', 'AB-12'],
      [{ mask: '99/99/9999', type: 'date' }, '1.2.2024', '01/02/2024', '2024-01-02'],
      [{ mask: '9999-99-99', type: 'date' }, '2024-1-2', '2024-01-02'],
      [
        { mask: '99. 99. 9999', type: 'date', lang: 'cs' },
        '1. 2. 2024',
        '01. 02. 2024',
        '2024-02-01',
      ],
      [
        { mask: '99/99/9999', type: 'date', min: '1930-01-01', max: '2026-12-31' },
        '1/2/19',
        '1_/2_/19__',
        '',
      ],
      [{ mask: '99:99', type: 'time' }, '9:30', '09:30'],
      [{ mask: '99:99 aa', type: 'time' }, '9:30', '9_:30 __', ''],
      [{ mask: '999.99', type: 'decimal' }, '12.34', '012.34', '12.34'],
      [{ mask: '9999', type: 'integer' }, '42', '42__', ''],
      [{ mask: '99/99/9999' }, '1/2/2024', '1_/2_/2024', ''],
    ]) {
      it(`${JSON.stringify(options)}: ${keys} → ${text}`, async () => {
        const { field, input } = await make(options);
        await type(input, keys);
        leave();
        expect([field.text, field.value, field.invalid]).to.eql([text, value, !value]);
      });
    }

    itExcept(
      needsDevTools,
      'reads ー after a digit as a hyphen, and reports composed text that it drops',
      async () => {
        const { field, input } = await make({ mask: '999-9999' });
        for (const word of ['１２３', 'ー', '４５']) await compose(input, word);
        expect([field.text, field.warnings]).to.eql(['123-45__', []]);
        await compose(input, 'かな');
        expect(said(field)).to.contain('“かな” was not entered');
        for (const word of ['６７', '８９']) await compose(input, word);
        expect([field.text, codes(field)]).to.eql(['123-4567', ['mask']]);
      },
    );
  });

  describe(`setRangeText, in ${name}`, () => {
    it('is read at once, with no input event, and keeps the marks that the field wrote', async () => {
      const { field, input, f = input } = await make({ type: 'decimal', value: '1234' });
      const inputs = record(input, 'input');
      f.setSelectionRange(4, 5);
      f.setRangeText('');
      expect([field.text, field.value]).to.eql(['1,23', '123']);
      f.setRangeText('99', 0, 1, 'select');
      expect([field.value, f.selectionStart, f.selectionEnd, inputs]).to.eql(['9923', 0, 2, []]);
      expect(() => f.setRangeText('1', 2, 1)).to.throw();
    });
  });
}

describe('a control that the page owns', () => {
  it('keeps line breaks in a value from code or markup', async () => {
    const { a } = await mount('<input id="a" value="1&#10;2">');
    const field = attach(a, { type: 'integer' });
    expect([field.text, field.dirty]).to.eql(['1\n2', false]);
    a.value = '3\n4';
    expect([field.value, a.value]).to.eql(['', '3↵4']);
  });

  it('gives a custom type all the lines of a textarea', async () => {
    const { a, b } = await mount('<textarea id="a"></textarea><textarea id="b"></textarea>');
    const fields = [attach(a, { type: 'digits' }), attach(b, { type: 'integer' })];
    for (const area of [a, b]) await paste(area, '1\n234');
    expect(fields.map(({ value }) => value)).to.eql(['1234', '']);
  });

  it('submits on Enter a URL that native validation would refuse', async () => {
    const { a, submits } = await mount('<form><input id="a" name="a" type="url"></form>');
    attach(a);
    await type(a, 'example.org');
    await press('Enter');
    expect(submits).to.eql([{ a: 'https://example.org' }]);
  });
});

describe('a mask', () => {
  it('keeps its error for an extra key when the mask is set again', async () => {
    const { field, input } = await HOSTS['an element']({ mask: () => '999' });
    await type(input, '1234');
    field.mask = () => '999';
    expect([field.text, codes(field)]).to.eql(['1234', ['mask']]);
  });

  it('does not change the case of a value from code', async () => {
    const { field } = await HOSTS['an element']({ mask: 'AA', customMask: 'A:[A-Z]', value: 'ab' });
    expect([field.text, codes(field)]).to.eql(['ab', ['mask']]);
  });

  for (const [options, message] of [
    [{ mask: 'aaa-999[-99]' }, 'Enter it in the form ABC-123.'],
    [{ mask: 'я9', customMask: 'я:[А-Я]' }, 'Enter it in the form А1.'],
    [
      { mask: '99.99.9999', type: 'date', max: '1999-12-31', lang: 'en-GB' },
      'Enter it in the form 31.12.1998.',
    ],
    [{ mask: '999', pattern: '7.*' }, 'Match the requested format.'],
  ]) {
    it(`${JSON.stringify(options)} says: ${message}`, async () => {
      const { field } = await HOSTS['an element']({ ...options, value: '?' });
      expect(said(field)).to.equal(message);
    });
  }
});

describe('a bound timestamp', () => {
  it('shows as its date at midnight, and stays until it is edited', async () => {
    const { v, a, b, c } = await mountForm(
      `${tag('a')}<input id="b" name="b" type="date">${tag('c', 'type="date"')}`,
    );
    const stored = {
      a: '2017-03-23T00:00:00',
      b: '2017-03-23T00:00:00.000Z',
      c: '2017-03-23T23:00:00Z',
    };
    v.data = { ...stored };
    a.type = 'date';
    expect([a.value, b.value, c.invalid, await v.validate(), v.dirty, v.data]).to.eql([
      '2017-03-23',
      '2017-03-23',
      true,
      false,
      false,
      stored,
    ]);
    select(a, 10);
    await press('Backspace', '8');
    expect(v.data.a).to.equal('2018-03-23');
  });
});
