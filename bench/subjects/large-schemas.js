import { fromJsonSchema } from 'validated-elements';

const main = document.querySelector('main');
let schema, data, model;

const keyed = (length, name, valueAt) =>
  Object.fromEntries(Array.from({ length }, (_, at) => [`${name}${at}`, valueAt(at)]));
const object = (...args) => ({ type: 'object', properties: keyed(...args) });

/** A section has 10 groups of 10 fields. The record fills the groups from the first one on. */
window.generate = (fields, values) => {
  const field = (at) => ({ type: 'string', description: `What field ${at} is for.` });
  const section = () => object(10, 'group', () => object(10, 'field', field));
  const filledSection = () =>
    keyed(Math.min(10, values / 10), 'group', () => keyed(10, 'field', (at) => `Value ${at}`));
  schema = object(fields / 100, 'section', section);
  data = keyed(Math.ceil(values / 100), 'section', filledSection);
  main.replaceChildren();
};

window.read = () => {
  model = fromJsonSchema(schema);
};

window.draw = () => {
  main.append(Object.assign(document.createElement('model-form'), { data, model }));
};
