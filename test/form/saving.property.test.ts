import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import '../../entries/index.js';
import { SEED } from '../support/reading.js';
import { autofill, manualSend, nextTask, tag } from '../support/user.js';

const MARKUP = `<form>${tag('title')}<field-list name="lines"><template><div>
  <validated-input name="item" label="Item"></validated-input><input name="note">
</div></template></field-list></form>`;

const first = () => ({ title: 't', lines: ['a', 'b'].map((item) => ({ item, note: `${item}n` })) });

const step = fc.record({
  does: fc.constantFrom(
    ...'type type type submit submit succeed refuse echo echo add remove move reset'.split(' '),
  ),
  at: fc.nat(50),
  to: fc.nat(50),
});

const flat = ({ title, lines }) =>
  Object.fromEntries([
    ['title', title],
    ...lines.flatMap(({ item, note }, at) => [
      [`lines[${at}].item`, item],
      [`lines[${at}].note`, note],
    ]),
  ]);

async function play(steps, { bound, copy }) {
  const v = document.body.appendChild(document.createElement('validated-form'));
  v.innerHTML = MARKUP;
  const [form, list] = [v.firstChild, v.querySelector('field-list')];
  const controls = () => [...v.querySelectorAll('validated-input, input')];
  const onScreen = () =>
    Object.fromEntries(controls().map(({ name, value }) => [name, value || null]));
  if (bound) v.data = first();
  else first().lines.forEach((line) => list.addRow(line));
  await v.commit();

  const calls = manualSend(v);
  let copies = [];
  v.addEventListener('data-changed', () => copies.push(copy(v.data)));
  const ended = new Set();
  const take = (at) => {
    const open = calls.filter((call) => !ended.has(call));
    return open.length > 0 && ended.add(open[at % open.length]) && open[at % open.length];
  };
  /** What the user should see, and what the server holds. */
  let entered = onScreen();
  let stored = { number: -1, values: entered };
  let typings = 0;

  const actions = {
    // Each text is new, so that a value tells which edit it came from.
    type: ({ at }) => autofill(controls()[at % controls().length], `v${++typings}`),
    submit: () => form.requestSubmit(),
    async succeed({ at }) {
      const call = take(at);
      if (!call) return;
      await call.answer();
      const number = calls.indexOf(call);
      if (number > stored.number) stored = { number, values: flat({ lines: [], ...call.data }) };
      // From here on, an older copy is another record.
      copies = [];
    },
    async refuse({ at }) {
      const call = take(at);
      const sent = call ? Object.entries(flat({ lines: [], ...call.data })) : [];
      if (call) {
        await call.refuse(
          Object.fromEntries(sent.map(([path, value]) => [path, [`about ${value}`]])),
        );
      }
    },
    async echo() {
      await nextTask();
      if (copies.length > 0) v.data = copies.shift();
    },
    add: () => list.addRow({ item: `v${++typings}` }),
    remove: ({ at }) => list.removeRow(at % 4),
    move: ({ at, to }) => list.moveRow(at % 3, to % 3),
    reset: () => v.cancel(),
  };

  try {
    for (const each of steps) {
      await actions[each.does](each);
      const { changes, errors } = v;
      const now = onScreen();
      const keepsScreen = ['submit', 'succeed', 'refuse', 'echo'].includes(each.does);
      if (keepsScreen) expect(now, 'the text stays').to.eql(entered);
      if (each.does === 'reset') expect(now, 'a reset gives what is stored').to.eql(stored.values);
      if (bound) expect(flat(v.data), 'the data is what shows').to.eql(now);
      entered = now;

      for (const path of Object.keys({ ...stored.values, ...now })) {
        const isReported = changes.some((change) => path.startsWith(change.path));
        expect(
          isReported || now[path] === stored.values[path],
          `${path} is saved or reported`,
        ).to.equal(true);
      }
      for (const { path, message } of errors.filter((error) => error.path)) {
        expect(message, `the error at ${path}`).to.equal(`about ${now[path]}`);
      }
    }
  } finally {
    v.remove();
  }
}

describe('typing, saves, echoes, resets and row moves in any order', () => {
  for (const [kind, options] of Object.entries({
    'without data': {},
    'with deep copies of the data': { bound: true, copy: (data) => structuredClone(data) },
    'with shallow copies': { bound: true, copy: (data) => ({ ...data }) },
  })) {
    it(`${kind}: no edit is lost, and no error lands on another value`, () =>
      fc.assert(
        fc.asyncProperty(fc.array(step, { maxLength: 25, size: 'max' }), (steps) =>
          play(steps, options),
        ),
        { ...SEED, numRuns: 60 },
      ));
  }
});
