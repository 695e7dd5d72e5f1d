// What a person does, through real keys and a real mouse.
import { expect, fixture, nextFrame, waitUntil } from '@open-wc/testing';
import { executeServerCommand, sendKeys, sendMouse } from '@web/test-runner-commands';

export const engine = /Firefox/.test(navigator.userAgent)
  ? 'firefox'
  : /Chrome/.test(navigator.userAgent)
    ? 'chromium'
    : 'webkit';

/** Declares a test that some engines cannot run. `limits` gives each one's reason. */
export function itExcept(limits, title, body) {
  it(
    limits[engine] ? `${title} (skipped: ${limits[engine]})` : title,
    limits[engine] ? undefined : body,
  );
}

export const needsDevTools = {
  firefox: 'its driver has no DevTools protocol',
  webkit: 'its driver has no DevTools protocol',
};

export const devTools = (method, params = {}) =>
  executeServerCommand('dev-tools', { method, params });

export const part = (element, name) => element.shadowRoot?.querySelector(`[part~="${name}"]`);
export const inputOf = (element) => part(element, 'input') ?? element.input ?? element;
export const codes = (holder) => holder.errors.map(({ code }) => code);
export const paths = (holder) => holder.errors.map(({ path }) => path).sort();

/** The visible text of a part. */
export async function shown(element, name = 'error') {
  await element.updateComplete;
  return part(element, name)?.checkVisibility() ? part(element, name).textContent : '';
}

/**
 * Mounts markup followed by a button to leave to. Gives each element with an id, and what its forms
 * submitted.
 */
export async function mount(markup) {
  const root = await fixture(
    `<main>${markup}<p><button id="away" type="button">Elsewhere</button></p></main>`,
  );
  const submits = [];
  root.addEventListener('submit', (event) => {
    if (!event.defaultPrevented) {
      submits.push(Object.fromEntries(new FormData(event.target, event.submitter)));
    }
    event.preventDefault();
  });
  await nextFrame();
  return {
    root,
    submits,
    ...Object.fromEntries(
      [...root.querySelectorAll('[id]')].map((element) => [element.id, element]),
    ),
  };
}

export function record(target, type, pick = (event) => event.detail?.value) {
  const seen = [];
  target.addEventListener(type, (event) => seen.push(pick(event)));
  return seen;
}

function enter(element) {
  const input = inputOf(element);
  if (input.getRootNode().activeElement !== input) input.focus();
}

export async function type(element, text) {
  enter(element);
  await sendKeys({ type: text });
}

export async function press(...keys) {
  for (const combination of keys) {
    const names = combination
      .split('+')
      .map((name) => (name === 'Control' && /Mac/.test(navigator.platform) ? 'Meta' : name));
    const key = names.pop();
    for (const down of names) await sendKeys({ down });
    await sendKeys({ press: key });
    for (const up of names) await sendKeys({ up });
  }
}

export function select(element, start, end = start) {
  enter(element);
  inputOf(element).setSelectionRange(start, end);
}

export async function clear(element) {
  select(element, 0, inputOf(element).value.length);
  await press('Backspace');
}

/** Copies by a real Ctrl+C that the page answers with `text`, so the focus stays where it is. */
export async function paste(element, text, html) {
  enter(element);
  const copy = (event) => {
    event.clipboardData.setData('text/plain', text);
    if (html) event.clipboardData.setData('text/html', html);
    event.preventDefault();
  };
  addEventListener('copy', copy, { once: true });
  await press('Control+c', 'Control+v');
}

/** Types as an Android keyboard does. The word is still being composed at the end. */
export async function startWord(element, text, during = () => {}) {
  enter(element);
  for (let end = 1; end <= text.length; end++) {
    await devTools('Input.imeSetComposition', {
      text: text.slice(0, end),
      selectionStart: end,
      selectionEnd: end,
    });
    during(text.slice(0, end));
  }
}

export async function compose(element, text, during) {
  await startWord(element, text, during);
  await devTools('Input.insertText', { text });
}

export function autofill(element, text) {
  const input = inputOf(element);
  Reflect.set(HTMLInputElement.prototype, 'value', text, input);
  input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  input.dispatchEvent(new Event('change', { bubbles: true }));
}

export const leave = () => document.querySelector('#away').focus();

/** Follows the element until it rests, since the page may still render or scroll. */
export async function hover(element) {
  for (let at; ;) {
    await nextFrame();
    element.scrollIntoView({ block: 'nearest' });
    const { left, width, top } = element.getBoundingClientRect();
    const position = [Math.round(left + width / 2), Math.round(top + 5)];
    if (at === (at = position.join())) return;
    await sendMouse({ type: 'move', position });
  }
}

/** Presses near the top edge and holds over a frame, so that a shift of the layout would miss. */
export async function click(element) {
  await hover(element);
  await sendMouse({ type: 'down' });
  await nextFrame();
  await sendMouse({ type: 'up' });
}

export const focused = (root = document) =>
  root.activeElement?.shadowRoot?.activeElement
    ? focused(root.activeElement.shadowRoot)
    : root.activeElement;

/** What a screen reader gets for the first control with this role. */
export async function spoken(role = 'textbox') {
  await nextFrame();
  const { nodes } = await devTools('Accessibility.getFullAXTree');
  const node = nodes.find((each) => !each.ignored && each.role?.value === role);
  const flags = Object.fromEntries(node.properties.map(({ name, value }) => [name, value.value]));
  return {
    ...flags,
    name: node.name.value.trim(),
    description: node.description?.value ?? '',
    value: node.value?.value ?? '',
  };
}

export async function passesAxe(root) {
  await import('axe-core/axe.min.js');
  await nextFrame();
  const { violations } = await window.axe.run(root);
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).to.eql([]);
}

/** The lines that `console.error` gets while `work` runs. */
export async function errorsLogged(work) {
  const [lines, original] = [[], console.error];
  console.error = (line) => lines.push(line);
  try {
    await work();
    await nextFrame();
  } finally {
    console.error = original;
  }
  return lines;
}

/** A rule whose calls the test answers by hand. */
export function manualRule(options = {}) {
  const calls = [];
  const check = async (value, context) =>
    new Promise((resolve, reject) =>
      calls.push({ value, signal: context.signal, resolve, reject }),
    );
  return { calls, rule: { check, ...options } };
}

export const tag = (id, attributes = '') =>
  `<validated-input id="${id}" ${/\bname=/.test(attributes) ? '' : `name="${id}"`} label="${id.toUpperCase()}" ${attributes}></validated-input>`;

export const mountForm = (body, button = '') =>
  mount(
    `<validated-form id="v"><form id="form">${body}<p><button id="save" ${button}>Save</button></p></form></validated-form>`,
  );

/** After the task that is running, and any that it has already queued. */
export const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/**
 * Gives a form a `send` whose calls the test answers by hand. Each answer waits for its effects.
 */
export function manualSend(form) {
  const calls = [];
  form.send = (data, context) =>
    new Promise((resolve, reject) => {
      const ending = (end) => (outcome) => {
        const ended = new Promise((done) => {
          for (const name of ['saved', 'save-failed']) {
            form.addEventListener(name, ({ detail }) => detail.data === data && done());
          }
        });
        end(outcome);
        return ended;
      };
      const answer = ending(resolve);
      const refuse = (errors) => answer(Response.json({ errors }, { status: 422 }));
      calls.push({ data, ...context, answer, refuse, fail: ending(reject) });
    });
  return calls;
}

export const named = (root, name) =>
  root.shadowRoot?.querySelector(`[name="${name}"]`) ?? root.querySelector(`[name="${name}"]`);

const announcements = () =>
  [...document.querySelectorAll('[aria-live] > div')].map((each) => each.textContent);

/** Waits until a screen reader has been told this. Gives all that it has been told lately. */
export async function announced(text) {
  await waitUntil(() => announcements().includes(text), `Nothing said "${text}"`, {
    timeout: 5000,
  });
  return announcements();
}
