import { expect, waitUntil } from '@open-wc/testing';
import { fromJsonSchema } from '../../entries/index.js';
import { captureEdits, restoreEdits } from '../../src/form/edits/index.js';
import { range, seededPicker } from '../support/random.js';
import {
  announced,
  clear,
  click,
  focused,
  inputOf,
  mount,
  passesAxe,
  press,
  shown,
  type,
} from '../support/user.js';

const [string, integer] = [{ type: 'string' }, { type: 'integer' }];
const object = (properties, more?) => ({ type: 'object', properties, ...more });
const list = (items) => ({ type: 'array', items });
const many = (count, name, schema = string as object) =>
  Object.fromEntries(range(1, count).map((at) => [`${name}${at}`, schema]));

const CONFIG = object({
  title: string,
  ...many(70, 'note'),
  tab_width: { ...integer, title: 'Indentation' },
  server: object({ host: string, tls: object({ port: integer, ...many(8, 'cipher') }) }),
  proxy: object({ url: string, user: string }),
  jobs: list(object(many(20, 'step'))),
});

async function draw(schema, data, attributes = '') {
  const { root, v } = await mount(`<model-form id="v" ${attributes}></model-form>`);
  const sent = [];
  v.send = (values) => void sent.push(JSON.stringify(values));
  v.model = fromJsonSchema(schema);
  v.data = structuredClone(data);
  await v.updateComplete;
  const all = (selector) => [...v.shadowRoot.querySelectorAll(selector)];
  const named = (name) => all('[name]').find((each) => each.name === name);
  const toggle = (path = '') => all(`[part~=folded-toggle][data-for="${path}"]`)[0];
  const submit = () => click(all('[part~=save]')[0]);
  const links = () => [...all('validation-summary')[0].shadowRoot.querySelectorAll('a')];
  return {
    ...{ root, v, all, named, toggle, submit },
    names: () => all('[name]:not(slot)').map(({ name }) => name),
    offered: () => all('[part~=folded-field]').map((each) => each.innerText.trim()),
    async find(text) {
      toggle().focus();
      await press('Enter', 'Tab');
      await type(focused(), text);
    },
    async save() {
      await submit();
      await waitUntil(() => sent.length > 0, `Not saved: ${JSON.stringify(v.errors)}`);
      return sent.pop();
    },
    async followsLinkTo(control) {
      await waitUntil(() => links().length === 1 && control(), 'The summary has no link');
      await click(links()[0]);
      expect(focused() === inputOf(control())).to.equal(true);
    },
  };
}

describe('<model-form> with a large schema', () => {
  it('folds above 60 controls, and never what is required or present', async () => {
    expect((await draw(object(many(60, 'a')), {})).names()).to.have.length(60);
    const { names, toggle } = await draw(object(many(61, 'a'), { required: ['a9'] }), { a2: '' });
    expect(names()).to.eql(['a2', 'a9']);
    expect(toggle().innerText.trim()).to.equal('More fields: 59');
  });

  it('keeps the empty fields of many small rows', async () => {
    const data = { rows: range(1, 20).map(() => ({ a1: 'x' })) };
    expect((await draw(object({ rows: list(object(many(7, 'a'))) }), data)).names()).to.have.length(
      140,
    );
    const large = object({ rows: list(object(many(3, 'a'))), ...many(70, 'note') });
    expect((await draw(large, data)).names()).to.have.length(60);
  });

  it('saves an untouched record as it came', async () => {
    const data = { server: { tls: {} }, other: 1, note7: '', title: 'a', jobs: [{ step3: 'x' }] };
    expect(await (await draw(CONFIG, data)).save()).to.equal(JSON.stringify(data));
  });

  it('resolves no shape of a folded part', async () => {
    const { v } = await draw(object({}), {});
    const model = fromJsonSchema(CONFIG);
    let count = 0;
    model.fields.proxy.shapeFor = () => void count++;
    Object.assign(v, { model, data: { title: 'a' } });
    await v.updateComplete;
    expect(count).to.equal(0);
  });

  for (const [text, name] of [
    ['indent', 'tab_width'],
    ['Tab width', 'tab_width'],
    ['port', 'server.tls.port'],
    ['proxy', 'proxy.url'],
  ]) {
    it(`finds "${text}" with the keyboard, and focuses ${name}`, async () => {
      const { v, find, named } = await draw(CONFIG, { title: 'a' });
      await find(text);
      await press('Enter');
      await waitUntil(() => focused() === inputOf(named(name)), 'The field has no focus');
      expect([v.dirty, v.data]).to.eql([false, { title: 'a' }]);
    });
  }

  it('says when no field matches, and closes on Escape', async () => {
    const { root, find, toggle, offered } = await draw(CONFIG, {});
    await find('note7');
    expect(offered()).to.eql(['Note7', 'Note70']);
    await passesAxe(root);
    await press('x');
    await announced('No field has this name.');
    await press('Enter', 'Escape');
    expect([focused() === toggle(), toggle().ariaExpanded]).to.eql([true, 'false']);
  });

  it('leaves each field in its place when it is emptied, saved and refetched', async () => {
    const { v, find, named, names, save } = await draw(
      CONFIG,
      { id: 1, note5: 'a', note9: 'b' },
      'record-key="id"',
    );
    await find('title');
    await press('Enter');
    await clear(named('note5'));
    await save();
    v.data = { id: 1, note1: 'c' };
    await v.updateComplete;
    expect(names()).to.eql(['note5', 'note9', 'title', 'note1']);
    v.data = { id: 2, note2: 'd' };
    expect(names()).to.eql(['note2']);
  });

  it('keeps the fields of a small form that becomes large', async () => {
    const { all, names } = await draw(object({ a: string, rows: list(object(many(80, 'b'))) }), {});
    await click(all('[part~=add]')[0]);
    expect(names()).to.eql(['a']);
    expect(focused().part.contains('folded-toggle')).to.equal(true);
  });

  it('starts a new row with the fields of the row before it', async () => {
    const { all, names } = await draw(CONFIG, { jobs: [{ step3: 'x' }] });
    await click(all('[part~=add]')[0]);
    expect(names()).to.eql(['jobs[0].step3', 'jobs[1].step3']);
  });

  it('draws a value that code sets', async () => {
    const { v, named } = await draw(CONFIG, {});
    v.setValue('server.tls.port', 443);
    await v.updateComplete;
    expect(named('server.tls.port').value).to.equal('443');
  });

  it('draws the fields of a draft, also for text that has no value', async () => {
    const first = await draw(CONFIG, {});
    for (const [name, text] of [
      ['note3', 'a'],
      ['port', '-'],
    ]) {
      await first.find(name);
      await press('Enter');
      await type(focused(), text);
    }
    const { v, named } = await draw(CONFIG, {});
    restoreEdits(v, JSON.parse(JSON.stringify(captureEdits(first.v))));
    await v.updateComplete;
    expect([named('note3')?.text, named('server.tls.port')?.text]).to.eql(['a', '-']);
  });

  it('shows only the record in view mode', async () => {
    const { all, find, save } = await draw(CONFIG, { title: 'a' }, 'readonly');
    expect(all('dl, [part=folded]')).to.have.length(1);
    await click(all('[part~=edit]')[0]);
    await find('note3');
    await press('Enter');
    await save();
    await waitUntil(() => all('dl').length === 1);
  });

  it('draws a key that another one makes required', async () => {
    const form = await draw({ ...CONFIG, dependentRequired: { title: ['note8'] } }, { note1: '' });
    await form.find('title');
    await press('Enter');
    await type(form.named('title'), 'a');
    await form.submit();
    await form.followsLinkTo(() => form.named('note8'));
  });

  it('opens the place that a rule names', async () => {
    const { v, named, submit, followsLinkTo } = await draw(CONFIG, {});
    v.rules = [() => ({ message: 'Needed.', paths: ['server.tls.port'] })];
    await submit();
    await followsLinkTo(() => named('server.tls.port'));
    expect(await shown(named('server.tls.port'))).to.equal('Needed.');
  });

  for (const [path, name] of [
    ['server.host', 'server.host'],
    ['TabWidth', 'tab_width'],
    ['other', 'other'],
  ]) {
    it(`opens the place of a server's error about ${path}`, async () => {
      const { v, named, submit, followsLinkTo } = await draw(CONFIG, { other: 1 });
      v.send = () => Response.json({ errors: { [path]: ['No.'] } }, { status: 422 });
      await submit();
      await followsLinkTo(() => named(name));
      expect(v.errors.map((error) => [error.path, error.message])).to.eql([[name, 'No.']]);
    });
  }

  it('opens an error that the page sets, in a form without a field', async () => {
    const { v, named, followsLinkTo } = await draw(CONFIG, {});
    v.setErrors({ note4: ['No.'] });
    await followsLinkTo(() => named('note4'));
  });

  it('links an error about a group without fields to its button', async () => {
    const schema = object(
      { box: object(many(70, 'a'), { minProperties: 1 }) },
      { required: ['box'] },
    );
    const { toggle, submit, followsLinkTo } = await draw(schema, { box: {} });
    await submit();
    await followsLinkTo(() => toggle('box'));
  });

  for (const seed of [1, 2, 3, 4]) {
    it(`never changes the record by opening and folding, with seed ${seed}`, async () => {
      const pick = seededPicker(seed);
      const leaves = [string, { type: 'boolean', default: true }, { type: ['integer', 'null'] }];
      const schemaOf = (depth) => {
        const group = () =>
          object(Object.fromEntries(range(1, 7).map((at) => [`k${at}`, schemaOf(depth - 1)])));
        const inner = [group, group, () => list(group()), () => ({ oneOf: [group(), string] })];
        return pick([() => pick(leaves), () => list({ enum: [1, 2] }), ...(depth ? inner : [])])();
      };
      const parts = Object.fromEntries(range(1, 9).map((at) => [`part${at}`, schemaOf(2)]));
      const data = { z: 1, server: { tls: {} }, title: 'a', jobs: [{}] };
      const { v, all, save } = await draw(object({ ...parts, ...CONFIG.properties }), data);
      for (let move = 0; move < 40; move++) {
        const names = all('[part~=folded-field]').slice(0, 9);
        if (pick(range(1, 20)) === 1) v.cancel();
        else pick([...all('[part~=folded-toggle]'), ...names]).click();
        await v.updateComplete;
        expect([JSON.stringify(v.data), v.dirty]).to.eql([JSON.stringify(data), false]);
      }
      expect(await save()).to.equal(JSON.stringify(data));
    });
  }
});

describe('<model-form> with keys that its schema does not list', () => {
  it('draws them only with show-unlisted', async () => {
    const { v, names, named, save } = await draw(object({ a: string }), { n: 1, a: 'x' });
    expect(names()).to.eql(['a']);
    v.setAttribute('show-unlisted', '');
    await v.updateComplete;
    await clear(named('n'));
    await type(named('n'), '2');
    expect(await save()).to.equal('{"n":2,"a":"x"}');
    v.showUnlisted = false;
    await v.updateComplete;
    expect(names()).to.eql(['a']);
  });

  it('draws a key with an error, so that it can be removed', async () => {
    const { all, submit, save } = await draw(object({ a: string, old: false }), { old: 1, n: 2 });
    await submit();
    await waitUntil(() => all('[part=key]').length === 1);
    await click(all('[part~=remove]')[0]);
    expect(focused().localName).to.equal('input');
    expect(await save()).to.equal('{"n":2}');
  });

  it('draws the objects and lists inside a free-form object as entries and rows', async () => {
    const data = { store: { inner: { size: 1 }, tags: [2], mixed: [{ a: 1 }] } };
    const { names, save } = await draw(object({ store: { type: 'object' } }), data);
    expect(names()).to.eql(['store.inner.size', 'store.tags[0]', 'store.mixed']);
    expect(await save()).to.equal(JSON.stringify(data));
  });
});
