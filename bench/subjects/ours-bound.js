// With bound data, a model, an object rule and a summary that lists every error.
import { model, text } from 'validated-elements';

window.markup = (each) =>
  `<validated-form><form><validation-summary></validation-summary>${each((name) => `<validated-input name="${name}"></validated-input>`)}</form></validated-form>`;

window.prepare = async (form, names) => {
  form.model = model(Object.fromEntries(names.map((name) => [name, text({ label: 'Label', required: true })])), { rules: [({ f0 }) => f0 !== 'no'] });
  form.data = {};
  await form.validate();
};
