// These tests import the built files, because the build generates the type and behavior entries.
import { expect, nextFrame } from '@open-wc/testing';
import '../../dist/elements/lean/masked-input.js';
import '../../dist/elements/lean/validated-input.js';
import { leave, mount, press, shown, tag, type } from '../support/user.js';

describe('the lean entries', () => {
  it('validate with attribute rules and custom rules', async () => {
    const { a } = await mount(tag('a', 'required minlength="3"'));
    a.rules = [(text) => text !== 'root' || 'Taken.'];
    await type(a, 'ro');
    await leave();
    expect(await shown(a)).to.equal('Enter at least 3 characters.');
    await type(a, 'ot');
    expect(await shown(a)).to.equal('Taken.');
  });

  it('apply a mask, and show a message for a refused key', async () => {
    const { a } = await mount('<masked-input id="a" mask="99-aa"></masked-input>');
    await type(a, '12ab3');
    expect(a.errors.map(({ code }) => code)).to.eql(['mask']);
    expect(a.errors[0].message).to.contain('“3” was not entered');
  });

  it('log the import for a missing type, and use the type once it is imported', async () => {
    const errors = [];
    const { error } = console;
    console.error = (line) => errors.push(line);
    const { a } = await mount(tag('a', 'type="date"'));
    await nextFrame();
    console.error = error;
    expect(errors.join()).to.contain('validated-elements/types/date.js');
    await type(a, '1/2/');
    expect(a.value).to.equal('1/2/');
    await import('../../dist/elements/types/date.js');
    expect([a.text, a.validationMessage]).to.eql(['1/2/', 'Enter a date like 12/31/2026.']);
    await type(a, '2024');
    expect([a.value, a.invalid]).to.eql(['2024-01-02', false]);
  });

  it('attach a behavior that is imported later', async () => {
    await import('../../dist/elements/types/integer.js');
    const { a } = await mount(tag('a', 'type="integer" value="1" dial'));
    await import('../../dist/elements/behaviors/dial.js');
    a.focus();
    await press('ArrowUp');
    expect(a.value).to.equal('2');
  });
});
