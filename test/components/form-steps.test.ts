import { expect, waitUntil } from '@open-wc/testing';
import '../../entries/index.js';
import {
  click,
  focused,
  inputOf,
  manualRule,
  manualSend,
  mount,
  mountForm,
  part,
  passesAxe,
  press,
  record,
  shown,
  tag,
  type,
} from '../support/user.js';

const STEPS = `<form-steps id="steps">
  <section id="one" data-step="You" style="display: grid">${tag('a', 'required')}<button id="next" data-step-action="next">Next</button></section>
  <section id="two" data-step="Firm" data-show-when="a=firm">${tag('b', 'required')}</section>
  <section id="three" data-step="Order">${tag('c', 'required')}<button id="back" type="button" data-step-action="back">Back</button></section>
</form-steps>`;

describe('<form-steps>', () => {
  it('advances on Enter once the step is valid, skips a hidden step, and submits on the last step', async () => {
    const { root, steps, a, c, three, save, submits } = await mountForm(STEPS);
    const moves = record(steps, 'step-changed', ({ detail }) => detail);
    expect([await steps.next(), focused() === inputOf(a), await shown(c)]).to.eql([
      false,
      true,
      '',
    ]);
    await press('x', 'Enter');
    await waitUntil(() => focused() === three);
    expect([
      moves,
      a.checkVisibility(),
      three.ariaLabel,
      part(steps, 'current').textContent.trim(),
    ]).to.eql([[{ current: 2, previous: 0 }], false, 'Order, step 2 of 2', '2Order']);
    await passesAxe(root);
    await press('Tab', 'y');
    await click(save);
    expect([submits, steps.matches('[data-last]:state(last)')]).to.eql([
      [{ a: 'x', c: 'y' }],
      true,
    ]);
  });

  it('waits for a rule, and advances only once for repeated requests', async () => {
    const { steps, a, next } = await mountForm(STEPS);
    const { rule, calls } = manualRule();
    a.rules = [rule];
    a.value = 'firm';
    await click(next);
    await click(next);
    expect([steps.current, steps.matches(':state(pending)')]).to.eql([0, true]);
    calls.at(-1).resolve();
    await waitUntil(() => !steps.matches(':state(pending)'));
    expect(steps.current).to.equal(1);
  });

  it('opens the step of an error, and goes back without validating', async () => {
    const { v, steps, a, c, back, save } = await mountForm(STEPS);
    const calls = manualSend(v);
    a.value = 'x';
    steps.current = 2;
    await click(back);
    expect(steps.current).to.equal(0);
    await click(save);
    expect([steps.current, focused() === inputOf(c)]).to.eql([2, true]);
    await press('y');
    await click(save);
    await calls[0].refuse({ a: ['Taken'] });
    expect([steps.current, await shown(a)]).to.eql([0, 'Taken']);
  });

  it('works in a plain form, whose reset goes back to the start', async () => {
    const { form, steps, a } = await mount(`<form id="form">${STEPS}</form>`);
    expect(await steps.next()).to.equal(false);
    await type(a, 'x');
    expect([await steps.next(), steps.current]).to.eql([true, 1]);
    form.reset();
    expect(steps.current).to.equal(0);
  });
});
