// One order form, built in each way that the kit offers.
import { boolean, choice, integer, list, lookup, model, text } from '../../../entries/index.js';

/** There is an option for every number that a game may use. */
const ITEMS = Array.from({ length: 1000 }, (_, at) => ({ value: `i${at}`, label: `item ${at}` }));

/** `when` turns a condition into options. If it returns none, the markup does the hiding. */
const orderModel = (when) =>
  model({
    title: text({ required: true }),
    qty: integer(),
    vat: text({ required: true, ...when(({ country }) => country === 'DE') }),
    country: choice(
      ['DE', 'US'],
      when(({ company }) => company),
    ),
    company: boolean(),
    notes: list(text(), { minItems: 1, ...when(({ company }) => company) }),
    lines: list(
      model(
        {
          item: text({ behaviors: ['lowercase', lookup(ITEMS)] }),
          count: integer(),
          gift: boolean(),
          note: text(when(({ gift }) => gift)),
          tags: list(text()),
        },
        { rules: [({ gift, count }) => !gift || count % 7 !== 1] },
      ),
    ),
  });

export const Order = orderModel((when) => ({ when }));

const field = (name, more = '') => `<validated-input name="${name}" ${more}></validated-input>`;
const button = (action) => `<button type="button" data-row-action="${action}"></button>`;
const rows = (name, row, more = '') => `<field-list name="${name}" ${more}>
  <template><div>${row}<p>${button('up')}${button('remove')}</p></div></template>${button('add')}
</field-list>`;

const markup = (when) => `<validated-form record-key="id"><form><form-steps>
  <section data-step="Customer">
    <input name="title">${field('qty')}${field('vat', when('country=DE'))}
    <div ${when('company')}>
      <select name="country"><option></option><option>DE</option><option>US</option></select>
      ${rows('notes', '<validated-input></validated-input>')}
    </div>
    <input type="checkbox" name="company">
  </section>
  <section data-step="Lines">${rows(
    'lines',
    `${field('item')}${field('count')}<input type="checkbox" name="gift">
    <input name="note" ${when('gift')}>${rows('tags', '<validated-input></validated-input>')}`,
  )}</section>
</form-steps></form></validated-form>`;

function handWritten(html, formModel) {
  const box = document.createElement('div');
  box.innerHTML = html;
  const v = document.body.appendChild(box.firstChild);
  v.model = formModel;
  return {
    v,
    root: v,
    buttonFor(action, path, at) {
      const list = v.querySelector(`field-list[name="${path}"]`);
      if (action === 'add') return list.querySelector(':scope > button');
      return list.querySelectorAll(`:scope > div > p > [data-row-action=${action}]`)[at];
    },
  };
}

export const withMarkupConditions = () =>
  handWritten(
    markup((condition) => `data-show-when="${condition}"`),
    orderModel(() => ({})),
  );

export const withModelConditions = () =>
  handWritten(
    markup(() => ''),
    Order,
  );

export async function generated() {
  const v = document.body.appendChild(document.createElement('model-form'));
  Object.assign(v, { recordKey: 'id', model: Order });
  await v.updateComplete;
  const root = v.shadowRoot;
  return {
    v,
    root,
    buttonFor: (action, path, at) =>
      action === 'add'
        ? root.querySelector(`[part~=add][data-for="${path}"]`)
        : root
            .querySelector(`[part~=remove][data-for="${path}[${at}]"]`)
            .parentElement.querySelector(`[part~=${action}]`),
  };
}
