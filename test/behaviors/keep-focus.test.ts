import { expect, waitUntil } from '@open-wc/testing';
import { command, keepFocus } from '../../entries/index.js';
import {
  click,
  focused,
  inputOf,
  mount,
  nextTask,
  press,
  select,
  tag,
  type,
} from '../support/user.js';

describe('keepFocus', () => {
  it('brings the focus back after an invalid edit, runs its command, and lets the user leave after Escape', async () => {
    const { a, away } = await mount(tag('a', 'type="integer" value="5"'));
    const ran = [];
    a.behaviors = [keepFocus({ command: (parameter) => ran.push(parameter), parameter: 'qty' })];
    await type(a, 'x');
    await press('Tab');
    await waitUntil(() => ran.length);
    expect([focused() === inputOf(a), ran]).to.eql([true, ['qty']]);
    await press('Escape', 'Tab');
    await nextTask();
    expect([focused() === away, a.value]).to.eql([true, '5']);
  });

  it('lets the user leave a field that was not edited, or whose baseline is invalid too', async () => {
    const { a, away } = await mount(tag('a', 'required keep-focus'));
    for (const keys of [[], [' ', 'Escape']]) {
      select(a, 0);
      await press(...keys, 'Tab');
      await nextTask();
      expect(focused()).to.equal(away);
    }
  });

  it('lets a reset button work', async () => {
    const { a, reset } = await mount(
      `<form>${tag('a', 'type="integer" value="5" keep-focus')}<button id="reset" type="reset">Reset</button></form>`,
    );
    await type(a, 'x');
    await click(reset);
    await nextTask();
    expect([a.value, focused() === inputOf(a)]).to.eql(['5', false]);
  });
});

describe('command', () => {
  it('runs on its event if canExecute allows, until it is detached', async () => {
    const { a } = await mount(tag('a', 'minlength="2"'));
    const ran = [];
    a.behaviors = [
      command({
        event: 'input',
        canExecute: (_, field) => !field.invalid,
        execute: (event, field) => ran.push(`${event.type} ${field.value}`),
      }),
    ];
    await type(a, 'ab');
    a.behaviors = [];
    await press('c');
    expect(ran).to.eql(['input ab']);
  });
});
