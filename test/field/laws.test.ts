// Property tests: what must hold whatever the user enters.
import { expect, fixtureCleanup } from '@open-wc/testing';
import fc from 'fast-check';
import { readText, textForValue } from '../../src/rules/reading.js';
import { specOf } from '../../src/rules/spec.js';
import '../../entries/setup/all-types.js';
import { HOSTS, said } from '../support/hosts.js';
import { LOCALES, SEED } from '../support/reading.js';
import { leave, paste, press, select, type } from '../support/user.js';

const hosts = fc.constantFrom(...Object.keys(HOSTS));
const digits = (minLength, maxLength = minLength) =>
  fc.string({ unit: fc.constantFrom(...'1234567890'), minLength, maxLength });
const breaks = fc.constantFrom('\t', '\n', '\r\n', ' \t', '\n\n');

async function withField(host, options, work) {
  try {
    await work(await HOSTS[host](options));
  } finally {
    fixtureCleanup();
  }
}

describe('two values with a tab or a line break between them', () => {
  const TYPES = [
    'letters',
    'email',
    'url',
    'tel',
    'integer',
    'number',
    'decimal',
    'date',
    'time',
    'datetime',
    'card',
    'iban',
  ];

  it('never parse as one value, even if they are the two halves of one', () => {
    const property = fc.property(
      fc.constantFrom(...TYPES),
      fc.constantFrom(...LOCALES),
      fc.nat(),
      breaks,
      fc.boolean(),
      (name, locale, at, gap, multiline) => {
        const spec = specOf({ type: name, multiline }, locale);
        const whole = textForValue(spec.type.example ?? 'Zoë', spec);
        const cut = 1 + (at % (whole.length - 1));
        const halves = [whole.slice(0, cut), whole.slice(cut)];
        fc.pre(halves.every((half) => /[\p{L}\p{N}]/u.test(half)));
        for (const text of [halves.join(gap), whole + gap + whole]) {
          expect(readText(text, spec).problem?.cause, text).to.equal('type.several');
        }
      },
    );
    fc.assert(property, { ...SEED, numRuns: 1500 });
  });

  it('never parse as one value when they are pasted', async () => {
    const options = fc.constantFrom(
      { type: 'integer' },
      { type: 'decimal', mode: 'dynamic' },
      { type: 'tel' },
      { type: 'time' },
      { mask: '999999' },
      { mask: '999 999', type: 'integer' },
    );
    const property = fc.asyncProperty(
      hosts,
      options,
      digits(1, 3),
      breaks,
      digits(3),
      (host, settings, first, gap, second) =>
        withField(host, settings, async ({ field, input }) => {
          await paste(input, first + gap + second);
          leave();
          expect(field.value).to.equal('');
          expect(said(field)).to.contain('several lines or cells');
        }),
    );
    await fc.assert(property, { ...SEED, numRuns: 20 });
  });
});

describe('a typed letter or digit', () => {
  const MASKS = [
    '999',
    '99/99',
    '(999) 999-9999',
    '+1 999',
    '99/2099',
    '2099',
    'aa-99',
    '99[-99]',
    '9a9',
  ];
  const options = fc.oneof(
    { arbitrary: fc.constantFrom(...MASKS).map((mask) => ({ mask })), weight: 4 },
    fc.constantFrom(
      { type: 'integer', mode: 'dynamic', max: 500 },
      { type: 'letters', mode: 'dynamic' },
    ),
  );
  const keys = fc.string({
    unit: fc.constantFrom(...'1122003459ab-/ '),
    minLength: 2,
    maxLength: 12,
    size: 'max',
  });
  const significant = (text) => text.replace(/[^\da-z]/g, '');

  it('is on screen afterwards, or the field has a message', async () => {
    const property = fc.asyncProperty(hosts, options, keys, (host, settings, typed) =>
      withField(host, settings, async ({ field, input }) => {
        await type(input, typed);
        const inOrder = new RegExp([...significant(typed)].join('.*'));
        if (!said(field)) expect(field.text).to.match(inOrder);
      }),
    );
    await fc.assert(property, { ...SEED, numRuns: 70 });
  });
});

describe('undo and redo', () => {
  const options = fc.constantFrom(
    { type: 'decimal', value: '5' },
    { type: 'decimal', currency: 'EUR', lang: 'de' },
    { type: 'time' },
    { type: 'integer', mode: 'forced' },
    { mask: '99:99', type: 'time' },
  );
  const steps = fc.array(
    fc.oneof(
      digits(1, 4),
      fc.constantFrom(
        'leave',
        'all',
        'Home',
        'Backspace',
        'Control+z',
        'Control+z',
        'Control+Shift+z',
        ',',
      ),
    ),
    { minLength: 4, maxLength: 9 },
  );

  it('give only a value that the field has had', async () => {
    const property = fc.asyncProperty(hosts, options, steps, (host, settings, actions) =>
      withField(host, settings, async ({ field, input }) => {
        const had = new Set([field.value]);
        let travelling = false;
        input.addEventListener('input', () => travelling || had.add(field.value));
        for (const action of ['1234', 'leave', ...actions, 'Control+z', 'Control+z']) {
          travelling = action.endsWith('+z');
          input.focus();
          if (action === 'leave') leave();
          else if (action === 'all') select(input, 0, input.value.length);
          else await (/^[A-Z]/.test(action) ? press(action) : type(input, action));
          expect([...had]).to.include(field.value);
          expect(input.value || field.text).to.equal(field.text);
        }
      }),
    );
    await fc.assert(property, { ...SEED, numRuns: 25 });
  });
});
