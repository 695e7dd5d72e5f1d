import fc from 'fast-check';
import { SEED } from '../../support/reading.js';
import { manualSend } from '../../support/user.js';
import { generated, withMarkupConditions, withModelConditions } from './forms.js';
import { LAWS } from './laws.js';
import { enter, MOVES } from './moves.js';
import { ReferenceForm } from './reference.js';

/** `npm run test:long` sets the runs and the seed. */
const { runs = 25, seed = SEED.seed } = window.propertyRun;

const OFTEN =
  'type type type startWord tick addRow submit submit submit succeed succeed echo'.split(' ');

/** The number of lines, and whether the order is stored already. */
const start = fc.tuple(fc.nat(3), fc.boolean());

const move = fc.tuple(fc.constantFrom(...Object.keys(MOVES), ...OFTEN), fc.nat(60), fc.nat(60));

/** A new field has no input to type into until it has rendered. */
const drawn = (root) =>
  Promise.all([...root.querySelectorAll('validated-input')].map((each) => each.updateComplete));

/** Enters the first values of a form without data, as a user would. */
async function fillIn(game) {
  const { v, root, reference } = game;
  for (const { path, rows } of reference.screen.lists) {
    rows.forEach(() => root.querySelector(`field-list[name="${path}"]`).addRow());
  }
  await drawn(root);
  const wanted = new Map(reference.screen.texts);
  const { cells } = reference.screen;
  const ticks = cells.filter(({ type }) => type === 'tick');
  for (const cell of ticks) enter(game, cell, 'on');
  for (const cell of [...cells.filter((each) => !ticks.includes(each)), ...ticks]) {
    enter(game, cell, wanted.get(cell.key));
  }
  reference.baseline = new ReferenceForm().baseline;
  const sent = reference.startSave();
  reference.endSave(sent, await v.commit());
}

async function play(start, moves, { mount, copy }) {
  const reference = new ReferenceForm();
  const isBound = !!copy;
  // The key `memo` has no field, and must come through untouched.
  const extra = (row) => (reference.ids.has(row) ? { id: reference.ids.get(row), memo: '' } : {});
  const dataOf = (version, onlyShown) => version.data({ onlyShown, ...(isBound && { extra }) });
  const page = await mount();
  const { v } = page;
  const game = { ...page, reference, isBound, dataOf, calls: manualSend(v), copies: [] };
  try {
    reference.load(...start);
    if (isBound) v.data = dataOf(reference.screen);
    else await fillIn(game);
    v.addEventListener('data-changed', () => game.copies.push(copy(v.data)));
    for (const [name, ...numbers] of moves) {
      await drawn(page.root);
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
    v.remove();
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
