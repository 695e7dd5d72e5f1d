import { boolean, list, model, text } from 'validated-elements';

const field = (name, more = '') =>
  `<validated-input name="${name}" label="${name}" ${more}></validated-input>`;
const rows = (name, row) =>
  `<field-list name="${name}"><template><div>${row}</div></template></field-list>`;
const inForm = (row) => `<validated-form><form>${rows('lines', row)}</form></validated-form>`;

const GIFT = '<input type="checkbox" name="gift" aria-label="Gift">';

const KINDS = {
  'field-list, a condition': {
    markup: inForm(field('item') + GIFT + field('note', 'data-show-when="gift"')),
  },
  'field-list, a list': {
    markup: inForm(field('item') + rows('tags', '<validated-input></validated-input>')),
  },
  'model-form, a condition': {
    row: { item: text(), gift: boolean(), note: text({ when: ({ gift }) => gift }) },
  },
  'model-form, a list': { row: { item: text(), tags: list(text()) } },
};

window.kinds = Object.keys(KINDS);

window.fill = (kind, length) => {
  const { markup = '<model-form></model-form>', row } = KINDS[kind];
  const main = document.querySelector('main');
  const line = (_, at) => ({ item: `Item ${at}`, gift: at % 2 === 0, note: 'Note', tags: ['a'] });
  main.innerHTML = markup;
  Object.assign(main.firstChild, {
    model: row && model({ lines: list(model(row)) }),
    data: { lines: Array.from({ length }, line) },
  });
};
