import { expect, oneEvent } from '@open-wc/testing';
import { file, integer, list, model, sendTo, text } from '../../entries/index.js';
import { click, manualSend, mount, mountForm, press, shown, tag, type } from '../support/user.js';

const ended = (v) => Promise.race([oneEvent(v, 'saved'), oneEvent(v, 'save-failed')]);

function submit({ v, form }) {
  const end = ended(v);
  form.requestSubmit();
  return end;
}

/** The test server's `/echo` describes the request that it got. */
const echoOf = async (page) => (await submit(page)).detail.result.json();

describe('sendTo', () => {
  it('posts JSON, asks for JSON, and sends the key as a quoted string', async () => {
    const page = await mountForm(tag('a', 'type="integer"'));
    page.v.send = sendTo('/echo');
    await type(page.a, '12');
    const { method, headers, body } = await echoOf(page);
    expect([method, headers['content-type'], body]).to.eql([
      'POST',
      'application/json',
      '{"a":12}',
    ]);
    expect(headers.accept).to.match(/^application\/json/);
    expect(headers['idempotency-key']).to.match(/^"[\da-f-]{36}"$/);
  });

  it('passes on the method and the headers that it is given', async () => {
    const page = await mountForm(tag('a'));
    page.v.send = sendTo('/echo', { method: 'PUT', headers: [['X-Token', 't']] });
    const { method, headers } = await echoOf(page);
    expect([method, headers['x-token'], headers['content-type']]).to.eql([
      'PUT',
      't',
      'application/json',
    ]);
  });

  it('posts data with files as multipart, which the model reads back whole', async () => {
    const Claim = model({
      no: integer(),
      tags: list(text()),
      lines: list(model({ qty: integer(), scan: file() })),
    });
    const page = await mountForm(tag('a', 'name="no" type="integer"'));
    const lines = [
      { qty: 0, scan: new File(['abc'], 'a.txt') },
      { qty: null, scan: null },
    ];
    page.v.data = { no: 7, tags: ['x', 'y'], lines };
    page.v.send = sendTo('/echo');
    const { headers, body } = await echoOf(page);
    const { value } = Claim.validate(await new Response(body, { headers }).formData());
    expect([value.no, value.tags, value.lines.map(({ qty }) => qty)]).to.eql([
      7,
      ['x', 'y'],
      [0, null],
    ]);
    expect(await value.lines[0].scan.text()).to.equal('abc');
  });

  for (const [reply, isSaved] of [
    ['status=302&location=/echo', false],
    ['status=200&content-type=text/html&body=<h1>Sign in</h1>', false],
    ['status=200&content-type=text/html&body=', true],
    ['status=204', true],
  ]) {
    it(`counts a reply of ${reply} as ${isSaved ? 'saved' : 'failed'}`, async () => {
      const page = await mountForm(tag('a'));
      page.v.send = sendTo(`/reply?${reply}`);
      await type(page.a, 'x');
      const event = await submit(page);
      expect([event.type === 'saved', page.v.dirty]).to.eql([isSaved, !isSaved]);
      if (!isSaved) expect(await shown(page.v)).to.match(/^Saving could not be confirmed/);
    });
  }
});

describe('the idempotency key', () => {
  const status = (code) => new Response(null, { status: code });
  const lost = new TypeError('Failed to fetch');

  /** Saves once for each outcome. Returns the keys, numbered in the order of their first use. */
  async function keysAfter(outcomes, between = () => {}) {
    const page = await mountForm(tag('a', 'value="1"'));
    const calls = manualSend(page.v);
    for (const [at, outcome] of [...outcomes, status(200)].entries()) {
      page.form.requestSubmit();
      await calls[at][outcome instanceof Error ? 'fail' : 'answer'](outcome);
      between(page, at);
    }
    const keys = calls.map(({ idempotencyKey }) => idempotencyKey);
    return keys.map((key) => [...new Set(keys)].indexOf(key));
  }

  it('stays while no answer has come, also over a gateway’s error or a new sign-in', async () => {
    const outcomes = [lost, status(504), status(401), status(302), status(409)];
    expect(await keysAfter(outcomes)).to.eql([0, 0, 0, 0, 0, 0]);
  });

  it('changes after a success or a refusal', async () => {
    const outcomes = [status(200), status(409), lost, status(422), status(500)];
    expect(await keysAfter(outcomes)).to.eql([0, 1, 2, 2, 3, 4]);
  });

  it('changes with the values, and comes back with them only if the others were refused', async () => {
    const edit = ({ a }, at) => (a.value = at === 0 ? '2' : '1');
    expect(await keysAfter([lost, lost], edit)).to.eql([0, 1, 2]);
    expect(await keysAfter([lost, status(422)], edit)).to.eql([0, 1, 0]);
  });

  it('changes for another record with the same values', async () => {
    expect(await keysAfter([lost], ({ v }) => v.load())).to.eql([0, 1]);
  });
});

describe('a reply with status 200', () => {
  const errors = [{ message: 'It is taken.', extensions: { field: 'a' } }];
  const wrappers = {
    'in a Response': (body) => Response.json(body),
    'as an object': (body) => body,
    'from axios': (body) => ({ status: 200, headers: {}, data: body }),
  };
  for (const [how, wrap] of Object.entries(wrappers)) {
    it(`is a failure if it has GraphQL errors and no data, ${how}`, async () => {
      const page = await mountForm(tag('a'));
      for (const body of [{ errors }, { data: null, errors }, { data: { save: null }, errors }]) {
        page.v.send = () => wrap(body);
        await type(page.a, 'x');
        expect((await submit(page)).type).to.equal('save-failed');
        expect([page.v.dirty, await shown(page.a)]).to.eql([true, 'It is taken.']);
      }
    });

    it(`is a save if it has data beside its errors, ${how}`, async () => {
      const page = await mountForm(tag('a'));
      for (const body of [
        { data: { save: { id: 1 } }, errors },
        { id: 1, errors },
        { errors: [] },
      ]) {
        page.v.send = () => wrap(body);
        expect((await submit(page)).type).to.equal('saved');
      }
    });
  }
});

describe('a form with method="dialog"', () => {
  async function open() {
    const page = await mount(`<dialog id="box"><validated-form id="v"><form method="dialog">
      ${tag('a', 'minlength="3"')}<button value="ok">Save</button>
      <button id="cancel" value="no" formnovalidate>Cancel</button></form></validated-form></dialog>`);
    page.box.showModal();
    return { ...page, calls: manualSend(page.v) };
  }

  it('closes on Cancel, and sends nothing', async () => {
    const { a, box, cancel, calls } = await open();
    await type(a, 'x');
    await click(cancel);
    expect([box.open, box.returnValue, calls]).to.eql([false, 'no', []]);
  });

  it('stays open after a failure or a later edit, and closes once all is saved', async () => {
    const { a, box, calls } = await open();
    await type(a, 'abc');
    await press('Enter');
    await calls[0].fail(new Error());
    await press('Enter', 'd');
    await calls[1].answer();
    expect(box.open).to.equal(true);
    await press('Enter');
    await calls[2].answer();
    expect([box.open, box.returnValue]).to.eql([false, 'ok']);
  });
});
