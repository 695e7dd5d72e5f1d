// Draws a JSON Schema in a `<model-form>`.
import { nextFrame, waitUntil } from '@open-wc/testing';
import { fromJsonSchema } from '../../entries/index.js';
import { click, mount, press } from './user.js';

export const [string, integer, boolean] = ['string', 'integer', 'boolean'].map((type) => ({
  type,
}));
export const object = (properties, more) => ({ type: 'object', properties, ...more });

export async function draw(schema, data, attributes = '') {
  const { root, v } = await mount(`<model-form id="v" ${attributes}></model-form>`);
  const sent = [];
  v.send = (values) => void sent.push(values);
  v.data = structuredClone(data);
  v.model = fromJsonSchema(schema);
  await v.updateComplete;
  const all = (selector) => [...v.shadowRoot.querySelectorAll(selector)];
  const named = (name) => all('[name]').find((each) => each.name === name);
  const selector = (index = 0) => all('[part=selector]')[index];
  async function save() {
    await click(all('[part~=save]')[0]);
    await waitUntil(() => sent.length > 0, `Not saved: ${JSON.stringify(v.errors)}`);
    return sent.pop();
  }
  return { root, v, all, named, selector, save };
}

export const textsOf = (select) => [...select.options].map(({ text }) => text);

/** Moves to an option with the arrow keys, and so through every option on the way. */
export async function pick(select, text) {
  const steps = textsOf(select).indexOf(text) - select.selectedIndex;
  if (!textsOf(select).includes(text)) throw new Error(`No "${text}" in ${textsOf(select)}`);
  select.focus();
  for (let step = 0; step < Math.abs(steps); step++) {
    await press(steps > 0 ? 'ArrowDown' : 'ArrowUp');
    await nextFrame();
  }
}
