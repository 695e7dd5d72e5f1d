import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import '../../../entries/index.js';
import { SEED } from '../../support/reading.js';
import { autofill, nextTask } from '../../support/user.js';

const NAMES = ['a', 'b', 'lines[0].qty', 'lines[1].qty', 'plain'];
const name = fc.constantFrom(...NAMES);
const step = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.record({
      does: fc.constant('edit'),
      name,
      text: fc.constantFrom('', '1', '2', '3', '7', '13', 'x'),
    }),
  },
  {
    weight: 3,
    arbitrary: fc.record({ does: fc.constantFrom('add', 'add', 'remove', 'disable'), name }),
  },
  { weight: 4, arbitrary: fc.record({ does: fc.constant('answer'), index: fc.nat() }) },
  {
    weight: 3,
    arbitrary: fc.record({ does: fc.constantFrom('submit', 'submit', 'reset', 'cancel', 'tick') }),
  },
);

/**
 * Computes the form's errors from its controls' values alone. `answered` tells whether a field's
 * async rule has answered.
 */
function expectedErrors(controls, answered) {
  const own = (control) => {
    const text = control.text ?? control.value;
    if (control.disabled) return [];
    if (control.name === 'plain') return text ? [] : ['required'];
    if (!text) return control.name === 'a' ? ['required'] : [];
    if (text === 'x') return ['type'];
    const quick = [
      +text > 9 && 'max',
      control.name === 'b' && text !== controls.get('a')?.value && 'equals',
    ].filter(Boolean);
    return quick.length === 0 && text === '7' && answered(control) ? ['custom'] : quick;
  };
  const lines = NAMES.slice(2, 4).map((each) => controls.get(each));
  const marked =
    lines.every((line) => line?.value && own(line).length === 0) &&
    lines[0].value === lines[1].value
      ? lines
      : [];
  return [...controls.values()]
    .flatMap((control) =>
      [...own(control), ...(marked.includes(control) && !control.disabled ? ['custom'] : [])].map(
        (code) => `${control.name} ${code}`,
      ),
    )
    .sort();
}

async function play(steps, bound) {
  const v = document.body.appendChild(document.createElement('validated-form'));
  const form = v.appendChild(document.createElement('form'));
  const controls = new Map();
  const calls = [];
  const slow = async (value, { signal }) =>
    new Promise((resolve) =>
      calls.push({ signal, answer: () => resolve(value === 7 ? 'Taken' : undefined) }),
    );
  const faults = [];
  let told = false;
  v.rules = [
    ({ lines }) =>
      lines?.[0]?.qty &&
      lines[0].qty === lines[1]?.qty &&
      controls.has(NAMES[2]) &&
      controls.has(NAMES[3])
        ? { message: 'Twice', paths: NAMES.slice(2, 4) }
        : undefined,
  ];
  if (bound) v.data = { a: 1 };
  v.addEventListener('invalid-changed', ({ detail }) =>
    detail.value === told ? faults.push('no flip') : (told = detail.value),
  );
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    if (expectedErrors(controls, () => true).length > 0 || v.pending) faults.push('invalid submit');
  });

  const actions = {
    add({ name }) {
      if (controls.has(name)) return;
      const control =
        name === 'plain'
          ? Object.assign(document.createElement('input'), { name, required: true })
          : Object.assign(document.createElement('validated-input'), {
              name,
              type: 'integer',
              max: 9,
              required: name === 'a',
              equals: name === 'b' ? 'a' : null,
              rules: [slow],
            });
      controls.set(name, control);
      form.append(control);
    },
    remove({ name }) {
      const control = controls.get(name);
      controls.delete(name);
      control?.remove();
    },
    disable: ({ name }) => name !== 'plain' && controls.get(name)?.toggleAttribute('disabled'),
    edit: ({ name, text }) =>
      controls.has(name) && !controls.get(name).disabled && autofill(controls.get(name), text),
    answer: ({ index }) => calls.splice(index % calls.length, 1)[0]?.answer(),
    submit: () => form.requestSubmit(),
    reset: () => form.reset(),
    cancel: () => v.cancel(),
    tick: nextTask,
  };
  function verify() {
    const expected = expectedErrors(controls, (control) => !control.pending);
    expect(v.errors.map(({ path, code }) => `${path} ${code}`).sort()).to.eql(expected);
    expect([v.invalid, v.hasAttribute('data-invalid'), told, faults]).to.eql([
      ...Array(3).fill(expected.length > 0),
      [],
    ]);
    expect(v.pending).to.equal(calls.some(({ signal }) => !signal.aborted));
    if (bound && controls.get('a')?.dirty) expect(v.data.a).to.equal(controls.get('a').typedValue);
  }
  const settled = async () => {
    for (let turn = 0; turn < 12; turn++) await undefined;
  };

  try {
    for (const each of [{ does: 'add', name: 'a' }, ...steps]) {
      await actions[each.does](each);
      await settled();
      verify();
    }
    for (const call of calls.splice(0)) call.answer();
    await nextTask();
    await nextTask();
    verify();
    expect(v.pending).to.equal(false);
  } finally {
    v.remove();
  }
}

describe('a form under any sequence of events', () => {
  for (const bound of [false, true]) {
    it(`${bound ? 'with' : 'without'} data: equals a fresh computation, lets no invalid submit through and leaves nothing pending`, () =>
      fc.assert(
        fc.asyncProperty(fc.array(step, { maxLength: 60, size: 'max' }), (steps) =>
          play(steps, bound),
        ),
        { ...SEED, numRuns: 120 },
      ));
  }
});
