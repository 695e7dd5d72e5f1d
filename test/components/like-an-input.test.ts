import { expect, nextFrame } from '@open-wc/testing';
import '../../entries/index.js';
import { click, focused, inputOf, leave, mount, part, press, tag, type } from '../support/user.js';

const offered = (field) => [...(inputOf(field).list?.options ?? [])].map(({ value }) => value);

describe('list', () => {
  it('offers the page’s datalist, and follows changes to it', async () => {
    const { a, towns } = await mount(
      `${tag('a', 'list="towns"')}<datalist id="towns"><option value="Leeds"></datalist>`,
    );
    towns.append(new Option('York'));
    await nextFrame();
    expect([a.list === towns, offered(a)]).to.eql([true, ['Leeds', 'York']]);
    towns.outerHTML = '<datalist id="towns"><option value="Hull"></datalist>';
    a.focus();
    expect(offered(a)).to.eql(['Hull']);
    a.list = null;
    expect([a.list, offered(a)]).to.eql([null, []]);
  });

  it('formats each option in the locale', async () => {
    const { a } = await mount(
      `${tag('a', 'list="sizes" type="decimal" lang="de"')}<datalist id="sizes"><option value="1.234"></datalist>`,
    );
    expect(offered(a)).to.eql(['1,234']);
  });
});

describe('dirname', () => {
  it('submits the direction of the page, or of the text', async () => {
    const { form, a } = await mount(
      `<form id="form">${tag('a', 'dirname="a.dir" value="x"')}</form>`,
    );
    const entries = () => [...new FormData(form)].flat();
    expect(entries()).to.eql(['a', 'x', 'a.dir', 'ltr']);
    form.dir = 'rtl';
    await nextFrame();
    expect(entries()).to.eql(['a', 'x', 'a.dir', 'rtl']);
    a.dir = 'auto';
    expect(entries().at(-1)).to.equal('ltr');
    a.value = 'שלום';
    expect(entries().at(-1)).to.equal('rtl');
  });
});

describe('a click beside the input', () => {
  const PLACES = {
    'the label': ({ a }) => part(a, 'label'),
    'the hint': ({ a }) => part(a, 'hint'),
    'a suffix': ({ unit }) => unit,
    'a label outside': ({ outside }) => outside,
  };

  for (const [name, find] of Object.entries(PLACES)) {
    it(`on ${name} focuses the input and selects nothing`, async () => {
      const page = await mount(
        '<label id="outside" for="a">Out</label><validated-input id="a" label="A" hint="Hint" value="keep"><b id="unit" slot="suffix">kg</b></validated-input>',
      );
      await click(find(page));
      await press('x');
      expect(page.a.value).to.match(/^xkeep$|^keepx$/);
    });
  }

  it('on a button in a slot goes to that button', async () => {
    const { a, go } = await mount(
      '<validated-input id="a" label="A"><button id="go" slot="suffix" tabindex="0">Go</button></validated-input>',
    );
    await type(a, 'x');
    leave();
    await click(go);
    expect(focused() === go).to.equal(true);
  });
});
