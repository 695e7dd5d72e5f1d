import fc from 'fast-check';
import { draft } from '../../../entries/index.js';
import { SEED } from '../../support/reading.js';
import { manualSend, nextTask } from '../../support/user.js';
import { generated, withMarkupConditions, withModelConditions } from './forms.js';
import { LAWS } from './laws.js';
import { enter, MOVES } from './moves.js';
import { ReferenceForm } from './reference.js';

/** `npm run test:long` sets the runs and the seed. */
const { runs = 25, seed = SEED.seed } = window.propertyRun;

const OFTEN =
  'type type type startWord tick addRow submit submit submit succeed succeed echo autosave reload'.split(
    ' ',
  );

/** The number of lines, and whether the order is stored already. */
const start = fc.tuple(fc.nat(3), fc.boolean());

const move = fc.tuple(fc.constantFrom(...Object.keys(MOVES), ...OFTEN), fc.nat(60), fc.nat(60));

/** A new field has no input to type into until it has rendered. */
const drawn = (root) =>
  Promise.all([...root.querySelectorAll('validated-input')].map((each) => each.updateComplete));

/** Gives a form without data the baseline's values, as a user would, and commits them. */
async function fillIn({ v, root, reference }) {
  const { baseline } = reference;
  const onBaseline = { root, reference: { screen: baseline.copy() } };
  for (const { path, rows } of baseline.lists) {
    rows.forEach(() => root.querySelector(`field-list[name="${path}"]`).addRow());
  }
  await drawn(root);
  const { cells } = baseline;
  const ticks = cells.filter(({ type }) => type === 'tick');
  for (const cell of ticks) enter(onBaseline, cell, 'on');
  for (const cell of [...cells.filter((each) => !ticks.includes(each)), ...ticks]) {
    enter(onBaseline, cell, cell.text);
  }
  return v.commit();
}

async function play(start, moves, { mount, copy }) {
  const reference = new ReferenceForm();
  const isBound = !!copy;
  // The key `memo` has no field, and must come through untouched.
  const extra = (row) => (reference.ids.has(row) ? { id: reference.ids.get(row), memo: '' } : {});
  const dataOf = (version, onlyShown) => version.data({ onlyShown, ...(isBound && { extra }) });
  const drafts = new Map();
  const storage = {
    getItem: (key) => drafts.get(key),
    setItem: (key, text) => drafts.set(key, text),
    removeItem: (key) => drafts.delete(key),
  };
  const game = { reference, isBound, dataOf, drafts, open };

  /** Opens the page anew. Returns false if a form without data has refused the baseline. */
  async function open() {
    game.v?.remove();
    const page = await mount();
    const { v } = page;
    Object.assign(game, page, { calls: manualSend(v), copies: [] });
    if (isBound) v.data = dataOf(reference.baseline);
    const hasBaseline = isBound || (await fillIn(game));
    v.addEventListener('data-changed', () => game.copies.push(copy(v.data)));
    v.behaviors = [draft({ storage })];
    await nextTask();
    return hasBaseline;
  }

  try {
    reference.load(...start);
    const hasBaseline = await open();
    if (!isBound) {
      reference.baseline = new ReferenceForm().baseline;
      reference.endSave(reference.startSave(), hasBaseline);
    }
    for (const [name, ...numbers] of moves) {
      await drawn(game.root);
      await MOVES[name](game, ...numbers);
      for (const [law, check] of Object.entries(LAWS)) {
        try {
          check(game);
        } catch (cause) {
          const { message, actual, expected } = cause;
          throw new Error(
            `After ${name}: ${law}.\n${message}\n${JSON.stringify([actual, expected])}`,
            { cause },
          );
        }
      }
    }
  } finally {
    game.v.remove();
  }
}

const deep = (data) => structuredClone(data);
const shallow = (data) => ({ ...data });

describe('a whole form keeps its laws under any sequence of moves', () => {
  for (const [kind, options] of Object.entries({
    'without data': { mount: withMarkupConditions },
    'without data, with a model’s conditions': { mount: withModelConditions },
    'with data that a store copies deeply': { mount: withMarkupConditions, copy: deep },
    'with data that a store copies shallowly': { mount: withModelConditions, copy: shallow },
    'rendered from a model': { mount: generated, copy: deep },
  })) {
    it(kind, () =>
      fc.assert(
        fc.asyncProperty(start, fc.array(move, { maxLength: 40, size: 'max' }), (first, moves) =>
          play(first, moves, options),
        ),
        { ...SEED, seed, numRuns: runs },
      ),
    ).timeout(0);
  }
});
