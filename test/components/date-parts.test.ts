import { expect, nextFrame, oneEvent, waitUntil } from '@open-wc/testing';
import '../../entries/index.js';
import { date, model } from '../../entries/model.js';
import { contentOf, restoreContent } from '../../src/form/rows/control-content.js';
import {
  clear,
  click,
  codes,
  focused,
  leave,
  mount,
  mountForm,
  named,
  nextTask,
  part,
  passesAxe,
  press,
  shown,
  type,
} from '../support/user.js';

const PARTS = ['day', 'month', 'year'];
const boxes = (more = () => '') =>
  PARTS.map(
    (each, at) => `<label>${each} <input data-date-part="${each}" ${more(each, at)}></label>`,
  ).join('');
const born = (attributes = '', inner = boxes()) =>
  `<validated-field id="w" name="born" label="Born" type="date" ${attributes}>${inner}</validated-field>`;
const boxesOf = (field) => [...field.querySelectorAll('[data-date-part]')];
const texts = (field) =>
  boxesOf(field)
    .map(({ value }) => value)
    .join('|');
const marked = (field) =>
  boxesOf(field)
    .filter((box) => box.ariaInvalid === 'true')
    .map((box) => box.dataset.datePart)
    .join();
const posted = (form) => [...new FormData(form)].map((pair) => pair.join('='));

async function fill(field, text) {
  for (const [at, each] of text.split('|').entries()) {
    const box = boxesOf(field)[at];
    if (box.value) await clear(box);
    if (each) await type(box, each);
  }
}

describe('a date in three boxes', () => {
  it('is one named group that posts one value, and keeps what was typed', async () => {
    const { w, form, root } = await mount(
      `<form id="form">${born(
        '',
        boxes((each) => `name="born-${each}"`),
      )}</form>`,
    );
    await fill(w, '01|Mar|1985');
    leave();
    expect([posted(form), texts(w), w.text]).to.eql([
      ['born=1985-03-01'],
      '01|Mar|1985',
      'March 1, 1985',
    ]);
    expect(w.shadowRoot.querySelector('[role=group]').getAttribute('aria-labelledby')).to.equal(
      'label',
    );
    expect(boxesOf(w).map(({ inputMode }) => inputMode)).to.eql(['numeric', 'numeric', 'numeric']);
    await passesAxe(root);
  });

  it('shows no error, and moves no focus, until the group is left', async () => {
    const { w } = await mount(born('max="2000-01-01"'));
    await type(boxesOf(w)[0], '99');
    expect(focused()).to.equal(boxesOf(w)[0]);
    await press('Tab', 'x', 'Tab', '1');
    await click(w.querySelector('label'));
    await nextTask();
    expect([await shown(w), marked(w)]).to.eql(['', '']);
    await fill(w, '1|1|2985');
    expect([await shown(w), codes(w)]).to.eql(['', ['max']]);
    leave();
    expect([await shown(w), marked(w)]).to.eql(['Enter 01/01/2000 or earlier.', 'day,month,year']);
  });

  for (const [text, message, faulty] of [
    ['3||', 'The date must include the month and year.', 'month,year'],
    ['31|2|1985', 'Enter a day from 1 to 28.', 'day'],
    ['3|13|85', 'Enter a month from 1 to 12, or its name.', 'month,year'],
    ['3|5|85', 'Enter a four-digit Gregorian year, like 2026.', 'year'],
    ['||', 'This field is required.', 'day,month,year'],
  ]) {
    it(`marks, describes and focuses the ${faulty} of ${text}`, async () => {
      const { w, save } = await mountForm(born('required'));
      await fill(w, text);
      await click(save);
      expect([await shown(w), marked(w)]).to.eql([message, faulty]);
      expect(focused().dataset.datePart).to.equal(faulty.split(',')[0]);
      expect(boxesOf(w).filter((box) => box.hasAttribute('aria-describedby'))).to.have.length(
        faulty.split(',').length,
      );
    });
  }

  it('sends a summary link to the first faulty box', async () => {
    const { w, s, save } = await mountForm(
      `<validation-summary id="s"></validation-summary>${born()}`,
    );
    await fill(w, '3|5|');
    await click(save);
    await waitUntil(() => part(s, 'link'));
    await click(part(s, 'link'));
    expect(focused()).to.equal(boxesOf(w)[2]);
  });

  it('blocks a plain form, and resets to its markup, even if that is no date', async () => {
    const { w, form, submits } = await mount(
      `<form id="form">${born(
        '',
        boxes((_, at) => `value="${['31', '02', '19'][at]}"`),
      )}<button>Go</button></form>`,
    );
    expect([texts(w), w.invalid, w.dirty, form.checkValidity()]).to.eql([
      '31|02|19',
      true,
      false,
      false,
    ]);
    await fill(w, '28|2|2019');
    await press('Enter');
    expect(submits).to.eql([{ born: '2019-02-28' }]);
    form.reset();
    await nextTask();
    expect([texts(w), w.dirty, posted(form)]).to.eql(['31|02|19', false, ['born=']]);
  });

  it('follows bound data, a model and cancel()', async () => {
    const { v, w } = await mountForm(born().replace('type="date"', ''));
    v.model = model({ born: date({ required: true, max: 'today' }) });
    v.data = { born: '1987-05-30' };
    await nextFrame();
    expect([texts(w), v.dirty]).to.eql(['30|5|1987', false]);
    await fill(w, '30|jun|2987');
    expect([v.data.born, codes(w), texts(w)]).to.eql(['2987-06-30', ['max'], '30|jun|2987']);
    await fill(w, '30||1987');
    expect([v.data.born, texts(w), v.dirty]).to.eql([null, '30||1987', true]);
    v.cancel();
    expect([texts(w), v.data.born, v.dirty]).to.eql(['30|5|1987', '1987-05-30', false]);
    v.data = { born: 'soon' };
    await nextFrame();
    expect([texts(w), codes(w), v.data.born]).to.eql(['soon||', ['type'], 'soon']);
  });

  it('is read by a condition, and counts only while it shows and is enabled', async () => {
    const { v, w, form, ask, minor } =
      await mountForm(`<input id="ask" type="checkbox" name="ask" aria-label="Ask">
      ${born('required data-show-when="ask"')}<p id="minor" data-show-when="born>=2010-01-01">Minor</p>`);
    expect([v.invalid, posted(form)]).to.eql([false, []]);
    await click(ask);
    await waitUntil(() => v.invalid);
    await fill(w, '1|1|2010');
    await waitUntil(() => !minor.hidden);
    w.disabled = true;
    await nextFrame();
    expect([posted(form), boxesOf(w).every(({ disabled }) => disabled)]).to.eql([['ask=on'], true]);
    w.disabled = false;
    await nextFrame();
    expect([posted(form), boxesOf(w).some(({ disabled }) => disabled)]).to.eql([
      ['ask=on', 'born=2010-01-01'],
      false,
    ]);
  });

  for (const [name, path] of [
    ['name="on"', 'visits[0].on'],
    ['', 'visits[0]'],
  ]) {
    it(`follows its row to ${path}`, async () => {
      const { list, form } = await mountForm(`<field-list id="list" name="visits"><template>
        <validated-field ${name} label="On" type="date">${boxes()}</validated-field></template></field-list>`);
      list.addRow();
      list.addRow(name ? { on: '2020-02-03' } : '2020-02-03');
      await nextFrame();
      list.removeRow(0);
      await nextFrame();
      expect([posted(form), texts(named(form, path))]).to.eql([[`${path}=2020-02-03`], '3|2|2020']);
    });
  }

  it('takes selects, and flags a value that they do not offer', async () => {
    const select = (name, values) =>
      `<select aria-label="${name}" data-date-part="${name}"><option></option>${values.map((each) => `<option>${each}</option>`).join('')}</select>`;
    const { w } = await mount(
      born(
        '',
        select('month', ['Feb', 'Mar']) + select('day', ['01', '02']) + select('year', [2020]),
      ),
    );
    w.value = '2020-03-02';
    expect([texts(w), w.invalid]).to.eql(['Mar|02|2020', false]);
    boxesOf(w)[0].focus();
    await press('ArrowUp');
    expect(w.value).to.equal('2020-02-02');
    w.value = '1999-03-02';
    await w.validate();
    expect([w.value, codes(w), marked(w)]).to.eql(['1999-03-02', ['type'], 'year']);
  });

  it('can be copied and put back, whatever it holds', async () => {
    const { w } = await mountForm(born());
    for (const text of ['31|2|19', '|Ma|', '3|Mar|1985', '1/2|"|', '||']) {
      await fill(w, text);
      for (const controls of [[w], boxesOf(w)]) {
        const [value, content] = [w.value, JSON.parse(JSON.stringify(contentOf(controls)))];
        w.value = '2001-01-01';
        restoreContent(controls, content);
        expect([texts(w), w.value, await shown(w)]).to.eql([text, value, '']);
      }
    }
  });

  it('comes back with Back, also in a row', async () => {
    sessionStorage.clear();
    const { frame } = await mount(
      '<iframe id="frame" src="/test/support/date-parts.html"></iframe>',
    );
    const field = (name) => frame.contentDocument.querySelector(`[name="${name}"]`);
    const slow = { timeout: 20_000 };
    await waitUntil(() => field('visits[0].on')?.hasUpdated, '', slow);
    await fill(field('born'), '3|Mar|1985');
    await fill(field('visits[0].on'), '31|2|19');
    leave();
    frame.contentWindow.location.assign('/test/support/elsewhere.html');
    await oneEvent(frame, 'load');
    frame.contentWindow.history.back();
    await waitUntil(() => field('visits[0].on')?.text === '31/2/19', 'The row is empty', slow);
    await waitUntil(() => field('born').value === '1985-03-03', 'The date is empty', slow);
    expect(texts(field('born'))).to.equal('3|Mar|1985');
  }).timeout(60_000);
});
