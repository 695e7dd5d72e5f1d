import { expect, waitUntil } from '@open-wc/testing';
import { defineAdapter } from '../../entries/index.js';
import { clear, click, mount, mountForm, nextTask, press, type } from '../support/user.js';

const control = (rules, more = '') =>
  `<input id="f" name="User.Name" aria-label="Name" data-val="true" ${rules.replace(/(^| )(?=[a-z-]+=)/g, '$1data-val-')} ${more}>`;
const MESSAGE =
  '<span id="message" class="field-validation-valid" data-valmsg-for="User.Name" data-valmsg-replace="true"></span>';

describe('ASP.NET markup', () => {
  for (const [rules, good, bad, more] of [
    ['required="No"', ['a'], ['', ' ']],
    ['length="No" length-min="2" length-max="3"', ['', 'ab', '😀'], ['a', '😀😀']],
    ['minlength="No" minlength-min="2"', ['ab'], ['a']],
    ['maxlength="No" maxlength-max="1"', ['a'], ['ab']],
    [
      'range="No" range-min="0.5" range-max="1.7976931348623157E+308"',
      ['0.5', '1,000'],
      ['0.4', 'x', '1,5'],
    ],
    [
      'range="No" range-min="0.5" range-max="2000"',
      ['1,5', '1.500'],
      ['0.75', '2.500'],
      'lang="de"',
    ],
    ['number="No"', ['-1.5', '1e3'], ['1x', '1.2.3']],
    ['number="No"', ['1.5'], [], 'type="number" lang="de"'],
    ['regex="No" regex-pattern="a|ab"', ['a'], ['ab', 'ba']],
    [String.raw`regex="No" regex-pattern="(?i)\A[\w ]+x\z"`, ['Zoë X'], ['a-x']],
    ['email="No"', ['a@b_c'], ['a@', 'a@b@c'], 'type="email"'],
    ['phone="No"', ['1', '+49 (0)30-1.2 ext. 5'], ['()', '12 x', '12/3']],
    ['url="No"', ['FTP://a'], ['a.org', 'mailto:a@b']],
    ['creditcard="No"', ['0', '4000-0000 0000 0002'], ['4000000000000003', '0x']],
    ['fileextensions="No" fileextensions-extensions=".png,.pdf"', ['a.PDF'], ['a.pdf.exe']],
  ]) {
    it(`validates ${rules} ${more ?? ''}`, async () => {
      const { v, f } = await mountForm(control(rules, more));
      for (const value of [...good, ...bad]) {
        f.value = value;
        expect(
          v.errors.map(({ message }) => message),
          value,
        ).to.eql(good.includes(value) ? [] : ['No']);
      }
    });
  }

  it('works on a form without a wrapper, with .NET’s class names, and posts the text as typed', async () => {
    const { f, message, summary, submits } = await mount(`<form>
      <div id="summary" class="validation-summary-valid" data-valmsg-summary="true"><ul><li style="display:none"></li></ul></div>
      ${control('number="<b>No</b>"')}${MESSAGE}<button>Save</button></form>`);
    const state = () => [
      f.className,
      message.className,
      message.textContent,
      summary.className,
      summary.textContent.trim(),
    ];
    await type(f, 'x');
    await press('Enter');
    expect(state()).to.eql([
      'input-validation-error',
      'field-validation-error',
      '<b>No</b>',
      'validation-summary-errors',
      '<b>No</b>',
    ]);
    expect(f.getAttribute('aria-describedby')).to.equal('message');
    await clear(f);
    await type(f, '1,000');
    await press('Enter');
    expect([state(), submits]).to.eql([
      ['input-validation-valid', 'field-validation-valid', '', 'validation-summary-valid', ''],
      [{ 'User.Name': '1,000' }],
    ]);
  });

  it('keeps the server-rendered message until the field shows its own validity', async () => {
    const { f, message } = await mountForm(
      `${control('required="No"')}<span id="message" class="field-validation-error" data-valmsg-for="User.Name">Taken</span>`,
    );
    expect(message.textContent).to.equal('Taken');
    await type(f, 'a');
    await press('Tab');
    expect(message.textContent).to.equal('');
  });

  it('checks equalto against a sibling field, even while the field is empty', async () => {
    const { v, f, other } = await mountForm(
      `<input id="other" name="User.First">${control('equalto="No" equalto-other="*.First"')}`,
    );
    await type(other, 'a');
    expect(v.invalid).to.equal(true);
    await type(f, 'a');
    expect(v.invalid).to.equal(false);
  });

  it('lets a required bool be false, unless a range demands true', async () => {
    const box = (rules) =>
      mountForm(
        `${control(rules, 'type="checkbox" value="true"')}<input type="hidden" name="User.Name" value="false">`,
      );
    expect((await box('required="No"')).v.invalid).to.equal(false);
    const { v, f } = await box('range="No" range-min="True" range-max="True"');
    expect(v.invalid).to.equal(true);
    await click(f);
    expect(v.invalid).to.equal(false);
  });

  const RADIOS = `<input type="radio" name="User.Name" value="a" id="radio" aria-label="A">
    <input type="radio" name="User.Name" value="b" aria-label="B">`;
  const TWIN = control('required="Choose"', 'type="hidden"');

  it('gives a radio group the rules of its hidden twin', async () => {
    const { v, radio, message } = await mountForm(TWIN + RADIOS + MESSAGE);
    expect([await v.validate(), message.textContent]).to.eql([false, 'Choose']);
    await click(radio);
    expect([v.invalid, message.textContent]).to.eql([false, '']);
  });

  it('takes no rules from a hidden input of another form', async () => {
    const { v } = await mount(
      `<form>${TWIN}</form><validated-form id="v"><form>${RADIOS}</form></validated-form>`,
    );
    expect(await v.validate()).to.equal(true);
  });

  it('lets a checkbox stay unticked if its hidden twin is required', async () => {
    const { v } = await mountForm(`${TWIN}<input type="checkbox" name="User.Name" value="true">`);
    expect(await v.validate()).to.equal(true);
  });

  for (const method of ['GET', 'POST']) {
    it(`sends a remote check by ${method}`, async () => {
      const { v, f } = await mountForm(
        `<input type="hidden" name="User.Id" value="7">${control(
          `remote="No" remote-url="/remote" remote-type="${method}" remote-additionalfields="*.Name,*.Id"`,
        )}`,
      );
      const answers = [];
      for (f.value of ['free', 'no', 'a&b=c', 'down']) {
        answers.push((await v.validate()) || v.errors[0].message);
      }
      expect(answers).to.eql([
        true,
        'No',
        `${method} User.Name,a&b=c User.Id,7`,
        'This could not be checked. Try again.',
      ]);
    });
  }

  it('applies an adapter that is defined after the form has connected', async () => {
    const { v } = await mountForm(control('startswith="No" startswith-letter="b"', 'value="abc"'));
    expect(v.invalid).to.equal(false);
    defineAdapter(
      'startswith',
      ({ message, params }) =>
        (value) =>
          value.startsWith(params.letter) || message,
    );
    await nextTask();
    await waitUntil(() => v.errors[0]?.message === 'No');
  });
});
