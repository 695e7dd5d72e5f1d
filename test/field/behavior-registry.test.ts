import { expect, nextFrame } from '@open-wc/testing';
import { attach, defineBehavior } from '../../entries/index.js';
import { mount, press, tag } from '../support/user.js';

let count = 0;

/** A fresh name, and a behavior for it that logs its hooks. */
function logging() {
  const calls = [];
  const make = () => ({
    attach: ({ name }) => calls.push(`attach ${name}`),
    detach: ({ name }) => calls.push(`detach ${name}`),
  });
  return { name: `log-${++count}`, calls, make };
}

describe('behaviors by name', () => {
  for (const markup of [
    (name) => tag('a', `behaviors="${name}"`),
    (name) => `<masked-input id="a" name="a" mask="99" behaviors="${name}"></masked-input>`,
    (name) => `<validated-field id="a" behaviors="${name}"><input name="a"></validated-field>`,
  ]) {
    it(`attach once they are defined, and detach when the name is removed: ${markup('…')}`, async () => {
      const { name, calls, make } = logging();
      const { a } = await mount(markup(name));
      defineBehavior(name, make);
      expect([calls, a.behaviors]).to.eql([['attach a'], [name]]);
      a.removeAttribute('behaviors');
      expect(calls).to.eql(['attach a', 'detach a']);
    });
  }

  it('stay attached while other options and names change', async () => {
    const { name, calls, make } = logging();
    defineBehavior(name, make);
    const { a } = await mount(tag('a', `behaviors="${name}"`));
    a.required = true;
    a.behaviors = `dial, ${name.toUpperCase()}`;
    expect(calls).to.eql(['attach a']);
    a.remove();
    expect(calls).to.eql(['attach a', 'detach a']);
  });

  it('mix with objects, and work through attach()', async () => {
    const { calls, make } = logging();
    const { a } = await mount('<input id="a" name="a" value="1">');
    const field = attach(a, { type: 'integer', behaviors: ['dial', make()] });
    a.focus();
    await press('ArrowUp');
    expect([field.value, calls]).to.eql(['2', ['attach a']]);
  });

  it('attach only once if their own attribute also asks for them', async () => {
    const { a } = await mount(tag('a', 'type="integer" value="1" dial behaviors="dial"'));
    a.focus();
    await press('ArrowUp');
    expect(a.value).to.equal('2');
  });

  it('warn once of a name that stays undefined, and the field keeps working', async () => {
    const warnings = [];
    const { warn } = console;
    console.warn = (line) => warnings.push(line);
    const { a } = await mount(tag('a', 'behaviors="nobody"') + tag('b', 'behaviors="nobody"'));
    await nextFrame();
    console.warn = warn;
    expect([warnings.length, a.invalid]).to.eql([1, false]);
    expect(warnings[0]).to.contain('behaviors/nobody.js');
  });

  it('let an app’s definition win over a fallback, in either order', async () => {
    const [early, late, unused] = [logging(), logging(), logging()];
    defineBehavior(early.name, early.make);
    defineBehavior(early.name, unused.make, { fallback: true });
    defineBehavior(late.name, unused.make, { fallback: true });
    defineBehavior(late.name, late.make);
    await mount(tag('a', `behaviors="${early.name} ${late.name}"`));
    expect([early.calls, late.calls, unused.calls]).to.eql([['attach a'], ['attach a'], []]);
  });

  it('refuse a name that is taken, or is not one word', () => {
    const { name, make } = logging();
    defineBehavior(name, make);
    expect(() => defineBehavior(name, logging().make)).to.throw('already defined');
    expect(() => defineBehavior('two words', make)).to.throw(TypeError);
    expect(() => defineBehavior('object', make())).to.throw(TypeError);
  });
});
