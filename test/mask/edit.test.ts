import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { editCells } from '../../src/mask/edit-cells.js';
import { fitText } from '../../src/mask/fit-text.js';
import { MaskPattern } from '../../src/mask/pattern.js';
import { parseMask, parseSlots } from '../../src/mask/syntax.js';
import { SEED } from '../support/reading.js';

const PHONE = '+1 (999) 999-9999';

function patternFor(mask, custom, placeholder = '_') {
  const made = {};
  return (entered) => {
    const source = typeof mask === 'function' ? mask(entered) : mask;
    return (made[source] ??= new MaskPattern(parseMask(source, parseSlots(custom)), placeholder));
  };
}

/** Plays keys on text with a | at the caret; < is Backspace and > is Delete. */
function play(mask, before, keys) {
  const patterns = patternFor(mask);
  let state = { cells: fitText(patterns, before.replace('|', '')), caret: before.indexOf('|') };
  for (const key of keys) {
    const { caret } = state;
    const change =
      key === '<'
        ? { start: caret - 1, end: caret, inserted: '', direction: 'backward' }
        : key === '>'
          ? { start: caret, end: caret + 1, inserted: '', direction: 'forward' }
          : { start: caret, end: caret, inserted: key };
    state = editCells(patterns, state.cells, change) ?? state;
  }
  const text = patterns(state.cells.join('')).text(state.cells);
  return `${text.slice(0, state.caret)}|${text.slice(state.caret)}`;
}

const byLength = (entered) => (entered.length > 4 ? '999-99' : '99-99');

describe('mask syntax', () => {
  it('treats imask’s special characters as fixed characters', () => {
    expect(patternFor('0{9}`\\a\\[')('').text(['7'])).to.equal('0{7}`a[');
  });

  it('reads a comma inside a custom regex as part of it', () => {
    const slots = parseSlots('x:[a,b:c], y:\\d{1,2},z:,');
    expect([
      slots.get('x').test(','),
      slots.get('y').test('4'),
      slots.get('z').test(','),
      slots.has('b'),
    ]).to.eql([true, true, true, false]);
  });

  it('throws for a broken mask or slot', () => {
    for (const mask of ['99[9', '9]9', '9[9]9', '99\\', '--']) {
      expect(() => parseMask(mask, parseSlots()), mask).to.throw(SyntaxError);
    }
    for (const custom of ['x', 'x:(', 'xy:[a]']) {
      expect(() => parseSlots(custom), custom).to.throw(SyntaxError);
    }
  });
});

describe('mask edits', () => {
  for (const [mask, before, keys, after] of [
    ['99-99', '|', '12', '12|-__'],
    ['99-99', '|', '12-3', '12-3|_'],
    ['99-99', '__-_|_', '1', '1|_-__'],
    ['99-99', '1|2-3_', '9', '19|-23'],
    ['99-99', '1|2-34', '9', '19|-34'],
    ['99-99', '12-34|', '9', '12-34|'],
    ['99-99', '12-|34', '<', '1|3-4_'],
    ['99-99', '12|-34', '>', '12|-4_'],
    ['99-99', '1_-__|', '<', '|__-__'],
    ['aaa-9999', 'ab|c-1234', '<', 'a|c_-1234'],
    ['aaa-9999', 'ab|c-1234', '<x', 'ax|c-1234'],
    ['99/99/9999', '|', '1/2/2024', '1_/2_/2024|'],
    ['999.99', '|', '12.34', '12_.34|'],
    ['9a9a', '1a|2b', '<<3c', '3c|2b'],
    [PHONE, '|', '+1 (415) 555-0142', '+1 (415) 555-0142|'],
    [PHONE, '|', '+44 20 7946 0958', '+|1 (___) ___-____'],
    [PHONE, '|', '14155550142', '+1 (415) 555-0142|'],
    ['+\\964 799', '|', '+964 750', '+964 750|'],
    ['+\\964 799', '|', '96', '+964 796|'],
    ...['0829', '082029', '08/29', '08/2029'].map((keys) => ['99/2099', '|', keys, '08/2029|']),
    ...['0820', '082020', '08/20'].map((keys) => ['99/2099', '|', keys, '08/2020|']),
    ...['29', '2029'].map((keys) => ['2099', '|', keys, '2029|']),
    ...['20', '2020'].map((keys) => ['2099', '|', keys, '2020|']),
    ['0999 99', '|', '05321', '0532 1|_'],
    ['99[-99]', '|', '123', '12-3|_'],
    ['99[-99]', '12-3|_', '<', '12|'],
    [byLength, '|', '12345', '123-45|'],
    [byLength, '123-45|', '<', '12-34|'],
  ]) {
    it(`${mask.name ?? mask}: ${before} then ${keys} → ${after}`, () =>
      expect(play(mask, before, keys)).to.equal(after));
  }
});

describe('fitting whole text', () => {
  for (const [mask, text, entered] of [
    [PHONE, '1-415-555-0142', '4155550142'],
    [PHONE, '(141) 555-0142', '1415550142'],
    [PHONE, '1 415 555 014', '415555014'],
    [PHONE, '+4420794609', undefined],
    [PHONE, '415 555 0142 x9', undefined],
    ['(999) 999-9999', '+49 30 123456', undefined],
    ['+\\964 799 999 9999', '9647501234567', '501234567'],
    ['+\\964 799 999 9999', '750 123 4567', '501234567'],
    ['99/99/9999', '01-02-2024', '01022024'],
    ['99/99/9999', '1/2/2024', undefined],
    ['99-99-9999', '2024-02-01', undefined],
    ['99.99', '1.234', undefined],
    ['999', '12.5', undefined],
    ['999', '-12', undefined],
    ['9999999999', '415.555.0142', '4155550142'],
    ['999 kg', '120 kg', '120'],
    [byLength, '12345', '12345'],
  ]) {
    it(`${mask.name ?? mask}: ${text} → ${entered ?? 'refused'}`, () =>
      expect(fitText(patternFor(mask), text)?.join('')).to.equal(entered));
  }
});

describe('any sequence of mask edits', () => {
  const TESTS = { 9: /^\d$/, a: /^[a-z]$/i, '*': /^[a-z\d]$/i, c: /^[a-c_]$/ };
  const masks = fc
    .tuple(
      fc.string({ unit: fc.constantFrom(...'999aa*c- /'), maxLength: 10 }),
      fc.constantFrom('9', 'a', '9[-99]'),
    )
    .map((both) => both.join(''));
  const edits = fc.record({
    at: fc.nat(14),
    span: fc.constantFrom(0, 0, 0, 1, 3),
    key: fc.oneof(
      fc.constantFrom(...'123abZ_-!', 'backward', 'forward', ''),
      fc.string({ unit: fc.constantFrom(...'12ab-'), minLength: 2, maxLength: 5 }),
    ),
  });

  it('puts no character in a slot that refuses it, and loses none that was not deleted or overwritten', () => {
    fc.assert(
      fc.property(masks, fc.array(edits, { maxLength: 40, size: 'max' }), (mask, steps) => {
        const patterns = patternFor(mask, 'c:[a-c_]');
        const kinds = [...mask.replace(/[^9a*c]/g, '')];
        const positions = [...mask.replace(/[[\]]/g, '')].flatMap((char, at) =>
          TESTS[char] ? at : [],
        );
        let cells = [];
        for (const { at, span, key } of steps) {
          const { length } = patterns('').text(cells);
          const deleting = /ward$/.test(key);
          const [start, end] = [Math.min(at, length), Math.min(at + (deleting ? 1 : span), length)];
          const inserted = deleting ? '' : key;
          const next = editCells(patterns, cells, {
            start,
            end,
            inserted,
            direction: deleting ? key : undefined,
          });
          if (!next) {
            expect(inserted, 'a deletion is never refused').not.to.equal('');
            continue;
          }
          next.cells.forEach((char, slot) =>
            expect(!char || TESTS[kinds[slot]].test(char)).to.equal(true),
          );

          const within = (from, to) =>
            cells.filter((_, slot) => positions[slot] >= from && positions[slot] < to).join('');
          const [head, tail, now] = [within(0, start), within(end, Infinity), next.cells.join('')];
          const missedSlot = deleting && !within(start, end);
          const heads = missedSlot && key === 'backward' ? [head, head.slice(0, -1)] : [head];
          const tails =
            (missedSlot && key === 'forward') || inserted.length === 1
              ? [tail, tail.slice(1)]
              : [tail];
          const middles =
            inserted.length > 1
              ? [inserted.replaceAll('-', '')]
              : TESTS['*'].test(inserted)
                ? [inserted]
                : ['', inserted];
          expect(
            heads.flatMap((a) => middles.flatMap((b) => tails.map((c) => a + b + c))),
          ).to.include(now);
          cells = next.cells;
        }
      }),
      { ...SEED, numRuns: 500 },
    );
  });
});
