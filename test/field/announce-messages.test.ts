import { expect } from '@open-wc/testing';
import '../../entries/index.js';
import {
  announced,
  click,
  itExcept,
  manualRule,
  mount,
  mountForm,
  needsDevTools,
  press,
  spoken,
  tag,
  type,
} from '../support/user.js';

describe('a screen reader', () => {
  afterEach(() => document.querySelector('body > [aria-live]')?.remove());

  it('hears an error once while the user types, and with the label after they leave', async () => {
    const { a } = await mountForm(
      tag('a', 'type="integer" error-display="tooltip"') +
        tag('b', 'minlength="2" message-minlength="Too few"'),
    );
    await type(a, 'x');
    await press('Tab', 'x', 'Tab');
    const heard = await announced('B: Too few');
    expect(heard.filter((line) => line.includes('whole number')).length).to.be.at.most(1);
  });

  it('hears a slow check announced, but not the errors of a blocked submit', async () => {
    const { a, save } = await mountForm(tag('a') + tag('b', 'required') + tag('c', 'required'));
    await click(save);
    a.rules = [manualRule().rule];
    await type(a, 'x');
    expect(await announced('Checking…')).to.eql(['Checking…']);
  });

  it('hears messages through a live region inside a modal dialog', async () => {
    const { dialog, a } = await mount(
      `<dialog id="dialog">${tag('a', 'minlength="2" message-minlength="Short"')}<button>OK</button></dialog>`,
    );
    dialog.showModal();
    await type(a, 'x');
    await press('Tab');
    await announced('A: Short');
    expect(dialog.querySelector('[aria-live]').textContent).to.equal('A: Short');
  });

  for (const markup of [
    '<validated-input label="Weight" hint="Net"><b slot="suffix">kg</b></validated-input>',
    '<validated-field label="Weight" hint="Net"><input><b slot="suffix">kg</b></validated-field>',
  ]) {
    itExcept(needsDevTools, `hears the suffix of ${markup}`, async () => {
      await mount(markup);
      expect((await spoken()).description).to.equal('kg Net');
    });
  }
});
