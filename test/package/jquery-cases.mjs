// Markup and text on which jQuery's unobtrusive validation and the kit are compared.
// A case with `differs` names the row of the manual's table that describes the difference.

const input = (attributes) => `<input id="f" name="A.B" data-val="true" ${attributes}>`;
const rule = (name, params = {}, more = '') =>
  input(
    `data-val-${name}="No" ${Object.entries(params)
      .map(([key, value]) => `data-val-${name}-${key}="${value}"`)
      .join(' ')} ${more}`,
  );
const on = (markup, ...texts) => texts.map((text) => ({ markup, text }));
const differs = (row, cases) => cases.map((each) => ({ ...each, differs: row }));
const after = (script, markup) => [{ markup, script }];
const plain = (attributes) =>
  `<input data-val="true" name="Other"><input id="f" name="F" ${attributes}>`;
const box = (more = '') =>
  `<input type="checkbox" name="C" value="true" data-val="true" data-val-required="No" ${more}>`;

export const CASES = [
  on(rule('required'), '', 'a'),
  on(rule('required', {}, 'readonly'), '', 'a'),
  on(rule('required', {}, 'disabled'), ''),
  on(rule('required', {}, 'type="hidden"'), ''),
  on(rule('length', { min: 2, max: 3 }), '', 'a', 'ab', 'abcd', '😀😀'),
  on(rule('minlength', { min: 2 }), 'a', 'ab'),
  on(rule('maxlength', { max: 1 }), 'a', 'ab'),
  on(rule('range', { min: 1, max: 9 }), '0', '1', '9.5', 'x'),
  on(rule('number'), '1', '-1.5', '1,000', '.5', '1,5', 'x'),
  on(rule('number', {}, 'type="number" min="1" max="9"'), '0', '7.5', '10'),
  on(rule('number', {}, 'type="number" step="0.5"'), '1.5', '1.2'),
  on(rule('digits'), '12', '1.2'),
  on(rule('date'), '3/1/2026', '2026-03-01', 'soon'),
  on(rule('email'), 'a@b', 'a', 'a@b@c'),
  on(rule('url'), 'https://example.org', 'example.org'),
  on(rule('regex', { pattern: '[a-c]+\\-\\d{2}\\@?' }), 'ab-12', 'ab-12x', 'd-12'),
  on(rule('regex', { pattern: '[\\w-.]+{' }), 'a-b.c{', 'a b{'),
  on(rule('password', { min: 3, nonalphamin: 1 }), 'ab!', 'abc', 'a!'),
  on(
    `<input type="hidden" name="A.C" value="x">${rule('equalto', { other: '*.C' })}`,
    '',
    'x',
    'y',
  ),
  on(rule('unknown'), 'a'),
  on(input('required'), '', 'a'),
  on(input('min="2" max="4"'), '1', '3', '5'),
  on(input('minlength="2" maxlength="3"'), 'a', 'ab', 'abcd'),
  on(input('type="email"'), 'a', 'a@b'),
  on(input('type="date" min="2026-01-01"'), '2025-12-31', '2026-01-01'),
  on(input('pattern="a"'), 'b'),
  on(plain('required'), '', 'a'),
  on(plain('class="required digits"'), '', 'a', '1'),
  on(plain('data-rule-required="true"'), ''),
  on(plain('type="number"'), '1.5'),
  on(plain('pattern="a"'), 'b'),
  on(
    '<select id="f" name="S" data-val="true" data-val-required="No"><option></option><option>a</option></select>',
    '',
    'a',
  ),
  on('<textarea id="f" name="T" data-val="true" data-val-required="No"></textarea>', '', 'a'),
  on(
    '<textarea id="f" name="T" style="display: none" data-val="true" data-val-required="No"></textarea>',
    '',
  ),
  after('', box()),
  after('', box('required')),
  after('', box('required') + box('checked')),
  after('', `${box()}${box()}<input type="hidden" name="C" value="false">`),
  after(
    '',
    '<input type="radio" name="R" data-val="true" data-val-required="No"><input type="radio" name="R">',
  ),
  after('save.classList.add("cancel")', rule('required')),
  after('save.formNoValidate = true', rule('required')),
  after(
    'save.onclick = (event) => (event.preventDefault(), $(save.form).submit())',
    rule('required'),
  ),
  after(
    'save.onclick = (event) => (event.preventDefault(), $(save.form).submit())',
    rule('required', {}, 'value="a"'),
  ),
  after('save.onclick = (event) => (event.preventDefault(), save.form.submit())', rule('required')),
  after(
    '$(f).val("a").trigger("change")',
    '<select id="f" name="S" data-val="true" data-val-required="No"><option></option><option>a</option></select>',
  ),
  ...['GET', 'POST', 'PUT'].map((type) =>
    on(
      `${box('checked')}${rule('remote', { url: '/free', type, additionalfields: '*.B,C' })}`,
      `${type} true`,
      'taken',
    ),
  ),

  differs('white space alone', on(rule('required'), ' ')),
  differs(
    'a length',
    on(
      '<textarea id="f" name="T" data-val="true" data-val-maxlength="No" data-val-maxlength-max="3"></textarea>',
      'a\nb',
    ),
  ),
  differs('a number', [
    ...on(rule('number', {}, 'lang="de"'), '1,5'),
    ...on(rule('range', { min: 1, max: 5000 }), '1,000'),
    ...on(rule('number'), '1e3'),
  ]),
  differs(
    'a range of dates',
    on(rule('range', { min: '01/01/2020', max: '01/01/2030' }), '1/1/2026'),
  ),
  differs(
    'a range from `True`',
    after(
      '',
      box('checked data-val-range="No" data-val-range-min="True" data-val-range-max="True"'),
    ),
  ),
  differs('a date', on(rule('date', {}, 'lang="de"'), '31.12.2026')),
  differs('a regex', on(rule('regex', { pattern: '\\w+' }), 'Zoë')),
  differs('`email` and `url`', [
    ...on(rule('email'), 'a b@c'),
    ...on(rule('url'), 'http://localhost'),
  ]),
  differs('`phone`, `creditcard` and `fileextensions`', on(rule('phone'), 'call me')),
  differs('a control that CSS hides', on(rule('required', {}, 'style="display: none"'), '')),
  differs(
    'several text inputs of one name',
    on(`${rule('required')}<input name="A.B" data-val="true" data-val-required="No">`, 'a'),
  ),
  differs(
    'markup that is added later',
    after(
      `save.insertAdjacentHTML('beforebegin', '${rule('required')}')`,
      '<input name="N" data-val="true">',
    ),
  ),
].flat();
