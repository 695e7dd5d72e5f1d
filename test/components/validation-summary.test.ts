import { expect, waitUntil } from '@open-wc/testing';
import '../../entries/index.js';
import { click, focused, inputOf, mountForm, part, press, tag, type } from '../support/user.js';

const SUMMARY = '<validation-summary id="summary" show-errors="submit"></validation-summary>';

const links = (summary) => [...summary.shadowRoot.querySelectorAll('[part=link]')];
const labels = (summary) => links(summary).map(({ textContent }) => textContent.split(':')[0]);
const field = (name, label, more = 'required') =>
  `<validated-input name="${name}" label="${label}" ${more}></validated-input>`;

describe('<validation-summary>', () => {
  it('adds a legend or a row only to a label that fields share', async () => {
    const { summary, save } = await mountForm(`${SUMMARY}
      <fieldset><legend>Billing</legend>${field('b.street', 'Street', '')}${field('b.vat', 'VAT')}</fieldset>
      <fieldset><legend>Shipping:</legend>${field('s.street', 'Street *')}</fieldset>
      <field-list name="lines" min-items="2"><template><div>${field('item', 'Item')}</div></template></field-list>`);
    await click(save);
    expect(labels(summary)).to.eql(['VAT', 'Street, Shipping', 'Item, Row 1', 'Item, Row 2']);
  });

  it("lists only the step's errors after a refused Next, until the step is left", async () => {
    const { summary, steps, a, b } = await mountForm(`${SUMMARY}<form-steps id="steps">
      <section data-step="One">${tag('a', 'required')}</section>
      <section data-step="Two">${tag('b', 'required show-errors="always"')}</section></form-steps>`);
    await steps.next();
    expect([labels(summary), focused() === part(summary, 'summary')]).to.eql([['A'], true]);
    await type(a, 'x');
    await press('Enter');
    await waitUntil(() => b.checkVisibility());
    a.value = '';
    await summary.updateComplete;
    expect(summary.matches(':state(empty)')).to.equal(true);
  });

  it("links a group's error to its first field, under its legend or no label", async () => {
    const { v, summary, save, day } = await mountForm(`${SUMMARY}
      <fieldset><legend>Born</legend>${tag('day', 'name="dob.day"')}${tag('month', 'name="dob.month"')}</fieldset>
      ${tag('from', 'name="stay.from"')}${tag('to', 'name="stay.to"')}`);
    v.rules = ['dob', 'stay'].map((path) => () => ({ message: 'Wrong.', paths: [path] }));
    await click(save);
    expect(links(summary).map(({ textContent }) => textContent)).to.eql(['Born: Wrong.', 'Wrong.']);
    await click(links(summary)[0]);
    expect(focused()).to.equal(inputOf(day));
  });

  it("links an empty list's error to its Add button", async () => {
    const { v, summary, save, add } = await mountForm(`${SUMMARY}<fieldset><legend>Lines</legend>
      <field-list name="lines"><template>${field('item', 'Item')}</template>
      <button id="add" type="button" data-row-action="add">Add</button></field-list></fieldset>`);
    v.rules = [() => ({ message: 'Add one.', paths: ['lines'] })];
    await click(save);
    await click(links(summary)[0]);
    expect([labels(summary), focused() === add]).to.eql([['Lines'], true]);
  });
});
