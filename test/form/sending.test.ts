import { expect, waitUntil } from '@open-wc/testing';
import { integer, model, text } from '../../entries/index.js';
import {
  click,
  focused,
  inputOf,
  manualSend,
  mount,
  mountForm,
  named,
  part,
  paths,
  press,
  record,
  shown,
  tag,
  type,
} from '../support/user.js';

async function setUp(body = tag('a') + tag('b'), button = '') {
  const page = await mountForm(body, button);
  return { ...page, calls: manualSend(page.v) };
}

describe('send', () => {
  it('gets typed values, the button and the form data, once', async () => {
    const { v, a, calls, save, submits } = await setUp(
      `${tag('a', 'name="n.qty" type="integer"')}${tag('b', 'disabled value="x"')}<input type="hidden" name="token" value="t">`,
      'name="do" value="it"',
    );
    await type(a, '1,200');
    await press('Enter', 'Enter');
    expect([calls.length, calls[0].data, calls[0].submitter === save, submits]).to.eql([
      1,
      { n: { qty: 1200 } },
      true,
      [],
    ]);
    expect(Object.fromEntries(calls[0].formData)).to.eql({ 'n.qty': '1200', token: 't', do: 'it' });
    expect([v.submitting, v.matches('[data-submitting]:state(submitting)')]).to.eql([true, true]);
    const saves = record(v, 'saved', ({ detail }) => detail.result);
    await calls[0].answer('stored');
    expect([v.submitting, v.dirty, saves]).to.eql([false, false, ['stored']]);
  });

  for (const updateOn of ['input', 'blur', 'explicit']) {
    it(`makes the snapshot the baseline, not what was typed since, with update-on="${updateOn}"`, async () => {
      const { v, a, calls } = await setUp(tag('a', `update-on="${updateOn}"`));
      const data = (v.data = { id: 7, a: null });
      await type(a, 'x');
      await press('Enter', 'y');
      await calls[0].answer();
      expect([calls[0].data, a.text, v.changes]).to.eql([
        { id: 7, a: 'x' },
        'xy',
        [{ path: 'a', from: 'x', to: 'xy' }],
      ]);
      v.cancel();
      expect([a.text, data.a, v.dirty]).to.eql(['x', 'x', false]);
    });
  }

  it('puts server errors only on unchanged fields, and keeps the focus while the user types', async () => {
    const { v, a, b, calls } = await setUp();
    await type(a, 'x');
    await press('Enter', 'y');
    await calls[0].refuse({ a: ['Taken'], b: ['Unknown'] });
    expect([paths(v), await shown(b), v.invalid, focused() === inputOf(a)]).to.eql([
      ['b'],
      'Unknown',
      false,
      true,
    ]);
    await press('Enter');
    await calls[1].answer();
    expect(v.errors).to.eql([]);
  });

  it('focuses a field with a server error, even one that was disabled during the save', async () => {
    const { v, a, n, calls } = await setUp(
      `<fieldset data-disable-when="submitting">${tag('a')}<input id="n" name="n"></fieldset>`,
    );
    await type(a, 'x');
    await press('Enter');
    await calls[0].refuse({ n: ['No'] });
    expect([calls[0].data, v.invalid, focused() === n]).to.eql([{ a: 'x', n: null }, true, true]);
  });

  const html = { status: 500, headers: { 'content-type': 'text/html' } };
  for (const [kind, end] of Object.entries({
    offline: (call) => call.fail(new TypeError('Failed to fetch')),
    'a page of HTML': (call) => call.answer(new Response('<h1>Oops</h1>', html)),
    'broken JSON': (call) => call.answer(new Response('{"errors', { status: 422 })),
    'an abort': (call) => call.fail(AbortSignal.abort().reason),
    'an axios error with HTML': (call) =>
      call.fail(Object.assign(new Error('500'), { response: { data: '<h1>Oops</h1>' } })),
  })) {
    it(`reports a failed save for ${kind}, and allows a retry`, async () => {
      const { v, a, calls } = await setUp();
      await type(a, 'x');
      await press('Enter');
      await end(calls[0]);
      expect(await shown(v)).to.match(/^Saving could not be confirmed/);
      expect([v.invalid, v.dirty, a.text]).to.eql([false, true, 'x']);
      await press('Enter');
      expect([calls.length, await shown(v)]).to.eql([2, '']);
    });
  }

  const body = { errors: { a: ['Taken'] } };
  for (const [library, more] of Object.entries({
    axios: () => ({ response: { status: 422, data: body } }),
    ky: () => ({ response: Response.json(body, { status: 422 }) }),
    zod: () => ({ issues: [{ path: ['a'], message: 'Taken' }] }),
  })) {
    it(`finds the reply in an error from ${library}`, async () => {
      const { a, save, calls } = await setUp();
      await click(save);
      await calls[0].fail(Object.assign(new Error('Request failed'), more()));
      expect(await shown(a)).to.equal('Taken');
    });
  }

  it('leaves the next record alone, and does not abort the previous record’s save', async () => {
    const { v, a, calls } = await setUp();
    v.data = { a: 'one' };
    await type(a, 'x');
    await press('Enter');
    v.data = { a: 'two' };
    await type(a, 'y');
    await calls[0].answer();
    expect([calls[0].signal.aborted, v.changes.map(({ from }) => from)]).to.eql([false, ['two']]);
  });

  it('aborts on cancel, and shows no error', async () => {
    const { v, a, calls } = await setUp();
    await type(a, 'x');
    await press('Enter');
    v.cancel();
    expect([calls[0].signal.aborted, v.submitting]).to.eql([true, false]);
    await calls[0].fail(calls[0].signal.reason);
    expect([v.errors, v.dirty]).to.eql([[], false]);
  });

  it('saves a draft without validating, and leaves a button with an action of its own to the browser', async () => {
    const { draft, out, calls, submits } = await setUp(
      `${tag('a', 'required')}<button id="draft" formnovalidate>Draft</button><button id="out" formnovalidate formaction="/out">Out</button>`,
    );
    await click(draft);
    await click(out);
    expect([calls.length, submits.length]).to.eql([1, 1]);
  });

  it('gives the focus back to a button that was disabled during the save', async () => {
    const { v, save, calls } = await setUp(tag('a'), 'data-disable-when="submitting"');
    save.focus();
    await press('Enter');
    expect([save.disabled, v.matches(':focus-within')]).to.eql([true, true]);
    await calls[0].answer();
    expect([focused() === save, save.parentElement.hasAttribute('tabindex')]).to.eql([true, false]);
  });

  it('keeps a <model-form> open until nothing is left to save', async () => {
    const { v } = await mount('<model-form id="v" readonly></model-form>');
    Object.assign(v, {
      model: model({ title: text(), qty: integer() }),
      data: { title: null, qty: 1 },
    });
    const calls = manualSend(v);
    await v.updateComplete;
    await click(part(v, 'edit'));
    await press('x', 'Enter', 'y');
    await calls[0].answer();
    expect(named(v, 'title').text).to.equal('xy');
    await press('Enter');
    await calls[1].answer();
    expect([named(v, 'title'), calls[1].data]).to.eql([null, { title: 'xy', qty: 1 }]);
  });
});

describe('fields out of sight', () => {
  it('are validated by element or by path, while other fields show no errors', async () => {
    const { v, half, a, b } = await mountForm(
      `<div id="half">${tag('a', 'name="home.zip" required')}</div>${tag('b', 'required')}`,
    );
    expect([await v.validate(half), !!(await shown(a)), await shown(b)]).to.eql([false, true, '']);
    await type(a, '1');
    b.rules = [{ whenEmpty: true, check: () => new Promise(() => {}) }];
    expect([await v.validate(half), await v.validate('home'), await shown(b)]).to.eql([
      true,
      true,
      '',
    ]);
    v.rules = [() => ({ message: 'Not there', paths: ['home'] })];
    expect([await v.validate(half), await shown(v)]).to.eql([false, 'Not there']);
  });

  it('show their message at the form, until a tab that is slow to open reveals them', async () => {
    const { v, tab, a, save } = await mountForm(
      `<div id="tab" hidden>${tag('a', 'required')}</div>`,
    );
    const asked = record(tab, 'reveal-field', ({ detail }) => detail.path);
    await click(save);
    await waitUntil(async () => (await shown(v)) === 'A: This field is required.');
    tab.hidden = false;
    await waitUntil(() => focused() === inputOf(a));
    expect([asked, await shown(v)]).to.eql([['a'], '']);
  });

  it('are scrolled out from under a fixed header', async () => {
    const gap = '<div style="height: 900px"></div>';
    const { a, form } = await mountForm(
      `<div style="position: fixed; inset: 0 0 auto; height: 90px; z-index: 1"></div>${gap}${tag('a', 'required')}${gap}`,
    );
    a.scrollIntoView();
    form.requestSubmit();
    expect(a.getBoundingClientRect().top).to.be.above(90);
  });
});
