import { expect, nextFrame } from '@open-wc/testing';
import { captureEdits, restoreEdits } from '../../entries/index.js';
import { draw, object, pick, string, textsOf } from '../support/schema-form.js';
import { paths, type } from '../support/user.js';

const command = (required) => ({
  title: 'Script',
  ...object({ script: string, cwd: string }, { required }),
});
const TEXT_OR_GROUP = object({ cmd: { anyOf: [string, command(['script'])] }, note: string });

describe('a variant that the user has picked and not yet filled in', () => {
  it('blocks the save instead of deleting the stored value', async () => {
    const { v, selector } = await draw(object({ tools: TEXT_OR_GROUP }), { tools: { cmd: 'x' } });
    await pick(selector(), 'Script');
    expect([await v.validate(), paths(v)]).to.eql([false, ['tools.cmd.script']]);
  });

  it('is not autosaved in place of the stored value', async () => {
    const { v, selector, named } = await draw(TEXT_OR_GROUP, { cmd: 'x' });
    const sent = [];
    v.send = (data) => sent.push(data);
    await pick(selector(), 'Script');
    await type(named('cmd.cwd'), 'src');
    await type(named('note'), 'n');
    await v.save();
    await type(named('cmd.script'), 'y');
    await v.save();
    expect(sent).to.eql([
      { cmd: 'x', note: 'n' },
      { cmd: { cwd: 'src', script: 'y' }, note: 'n' },
    ]);
  });

  it('comes back from a draft', async () => {
    const { v, selector, named } = await draw(TEXT_OR_GROUP, { cmd: 'x' });
    await pick(selector(), 'Script');
    await type(named('cmd.cwd'), 'src');
    const edits = JSON.parse(JSON.stringify(captureEdits(v)));
    v.load({ cmd: 'x' });
    await nextFrame();
    restoreEdits(v, edits);
    await nextFrame();
    expect([v.data, named('cmd.cwd').value]).to.eql([{ cmd: { cwd: 'src' } }, 'src']);
  });

  for (const union of ['oneOf', 'anyOf']) {
    it(`gets its constant under ${union}, also if that key is not required`, async () => {
      const variants = ['a', 'b'].map((name) => object({ builder: { const: name }, x: string }));
      const schema = object({ task: { [union]: variants } });
      const { selector, save } = await draw(schema, { task: { builder: 'a', x: '1' } });
      await pick(selector(), textsOf(selector()).at(-1));
      expect(await save()).to.eql({ task: { builder: 'b', x: '1' } });
    });
  }
});
