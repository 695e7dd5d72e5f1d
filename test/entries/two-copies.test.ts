// The lean entry and the drop-in are built apart, so each has its own copy of the kit.
import { expect, nextFrame } from '@open-wc/testing';
import '../../dist/elements/lean/validated-input.js';
import { errorsLogged, mount, part, tag, type } from '../support/user.js';

describe('two copies of the kit in one page', () => {
  it('share their types, behaviors and messages', async () => {
    let page;
    await errorsLogged(async () => {
      page = await mount(tag('a', 'type="date" behaviors="clear"') + tag('b', 'type="hex"'));
    });
    const { a, b } = page;
    const dropIn = await import('../../dist/validated-elements.js');
    dropIn.defineType('hex', { parse: (text) => /^[\da-f]+$/.exec(text)?.[0], example: 'ff' });
    await nextFrame();
    await type(a, '1/2/');
    await type(b, 'c0');
    expect(a.validationMessage).to.equal('Enter a date like 12/31/2026.');
    expect([part(a, 'clear').ariaLabel, b.value, b.invalid]).to.eql(['Clear: A', 'c0', false]);
  });

  it('may both define the built-in types', async () => {
    await import('../../dist/elements/types/date.js');
    const { a } = await mount(tag('a', 'type="date" value="2026-01-02"'));
    expect([a.text, a.invalid]).to.eql(['01/02/2026', false]);
  });
});
