import { expect, nextFrame } from '@open-wc/testing';
import '../../entries/index.js';
import { integer, model } from '../../entries/model.js';
import {
  codes,
  errorsLogged,
  leave,
  mount,
  named,
  press,
  shown,
  tag,
  type,
} from '../support/user.js';

describe('a limit of today', () => {
  const realNow = Date.now;
  function setClock(localTime) {
    const shift = new Date(localTime) - realNow();
    Date.now = () => realNow() + shift;
  }
  afterEach(() => (Date.now = realNow));

  it('is the user’s own day, also after midnight', async () => {
    setClock('2030-12-31T23:50');
    const { a, b } = await mount(
      tag('a', 'type="date" max="today" value="2031-01-01"') +
        tag('b', 'type="date" min="today" value="x"'),
    );
    expect(a.validationMessage).to.equal('Enter today or an earlier date.');
    expect(b.validationMessage).to.contain('12/31/2030');
    setClock('2031-01-01T00:10');
    expect([await a.validate(), await b.validate()]).to.eql([true, false]);
    await type(b, 'x');
    expect(b.validationMessage).to.contain('12/31/2031');
  });

  it('takes in the whole day or month', async () => {
    setClock('2030-06-15T12:00');
    const { a, b } = await mount(
      tag('a', 'type="datetime" min="today" max="today"') + tag('b', 'type="month" min="today"'),
    );
    const codesFor = (value) => codes(Object.assign(a, { value })).join();
    expect(
      ['2030-06-14T23:59', '2030-06-15T00:00', '2030-06-15T23:59:59.5', '2030-06-16T00:00'].map(
        codesFor,
      ),
    ).to.eql(['min', '', '', 'max']);
    b.value = '2030-05';
    expect(b.validationMessage).to.equal('Enter this month or a later one.');
  });

  it('stops the stepper', async () => {
    setClock('2030-06-15T12:00');
    const { a } = await mount(
      tag('a', 'type="date" max="today" value="2030-06-14" behaviors="stepper"'),
    );
    a.focus();
    await press('ArrowUp', 'ArrowUp');
    expect(a.value).to.equal('2030-06-15');
  });

  it('cannot be used for a number, a time, or as the start of steps of several days', async () => {
    const markup =
      tag('a', 'type="integer" min="today"') +
      tag('b', 'type="time" max="today"') +
      tag('c', 'type="date" min="today" step="7"') +
      tag('d', 'type="datetime" min="today" step="900"');
    expect(await errorsLogged(() => mount(markup))).to.have.length(3);
  });
});

describe('no-grouping', () => {
  it('holds in the text, in messages and under the grouping behavior', async () => {
    const { a } = await mount(
      tag('a', 'type="integer" min="1900" no-grouping behaviors="grouping"'),
    );
    await type(a, '1885');
    expect(a.text).to.equal('1885');
    leave();
    expect([a.text, await shown(a)]).to.eql(['1885', 'Enter 1900 or more.']);
    a.noGrouping = false;
    expect(a.text).to.equal('1,885');
  });

  it('comes from a model', async () => {
    const { m } = await mount('<model-form id="m"></model-form>');
    Object.assign(m, {
      model: model({ port: integer({ noGrouping: true }) }),
      data: { port: 8080 },
    });
    await m.updateComplete;
    await nextFrame();
    expect(named(m, 'port').text).to.equal('8080');
  });
});
