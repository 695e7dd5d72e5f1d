// Shows a field or a form beside its markup and what it currently says.
import { html, render, type TemplateResult } from 'lit';

/** Where copied code expects the drop-in file. */
export const DROP_IN = './validated-elements.js';

const EVENTS = ['input', 'change', 'invalid-changed', 'errors-changed', 'data-changed'];

function highlight(markup: string): TemplateResult {
  return html`${markup
    .split(/(<\/?[\w-]+|"[^"\n]*"|'[^'\n]*')/)
    .map((piece, at) =>
      at % 2 ? html`<span class=${piece[0] === '<' ? 'tag' : 'quoted'}>${piece}</span>` : piece,
    )}`;
}

/** Keeps `readout` in step with the subject's value, states and latest events. */
function follow(subject: Element, readout: HTMLElement): void {
  let events: string[] = [];
  function draw(): void {
    const states = subject
      .getAttributeNames()
      .filter((name) => name.startsWith('data-'))
      .map((name) => name.slice(5));
    const members = ['value', 'typedValue', 'unmaskedValue', 'data'].filter(
      (name) => name in subject && (name !== 'unmaskedValue' || subject.hasAttribute('mask')),
    );
    render(
      html`
      ${members.map((name) => html`<dt>${name}</dt><dd>${JSON.stringify(Reflect.get(subject, name))}</dd>`)}
      <dt>states</dt><dd>${states.map((state) => html`<span class="chip ${state}">${state}</span>`)}</dd>
      <dt>events</dt><dd>${events.join('\n') || 'none yet'}</dd>`,
      readout,
    );
  }
  for (const type of EVENTS) {
    subject.addEventListener(type, (event) => {
      const line =
        type === 'invalid-changed'
          ? `${type}: ${(event as CustomEvent<{ value: boolean }>).detail.value}`
          : type;
      events = [...events.filter((each) => !each.startsWith(type)), line].slice(-3);
      draw();
    });
  }
  new MutationObserver(draw).observe(subject, { attributes: true });
  draw();
}

/** The copy starts with the script that defines the tags, so that it works in an empty page. */
async function copy(markup: string, button: HTMLElement): Promise<void> {
  try {
    await navigator.clipboard.writeText(
      `<script type="module" src="${DROP_IN}"></script>\n${markup}`,
    );
    button.textContent = 'Copied';
  } catch {
    button.textContent = 'Not allowed';
  }
  button.addEventListener('blur', () => (button.textContent = 'Copy'), { once: true });
}

/** Fills `box` with markup to read and copy. */
export function showCode(box: HTMLElement, markup: string): void {
  const onClick = ({ target }: Event): void => void copy(markup, target as HTMLElement);
  box.classList.add('code');
  render(
    html`<button type="button" aria-live="polite" @click=${onClick}>Copy</button><pre>${highlight(markup)}</pre>`,
    box,
  );
}

/** Puts `subject` into a specimen, in place of what it showed. `others` stand after it. */
export function present(
  specimen: Element,
  subject: Element,
  markup: string,
  others: Element[] = [],
): void {
  const stage = document.createElement('div');
  const code = document.createElement('div');
  const readout = document.createElement('dl');
  readout.className = 'readout';
  showCode(code, markup);
  specimen.replaceChildren(stage, code, readout);
  stage.append(subject, ...others);
  follow(subject, readout);
}

/** The text of a `<template>`, without the indent that it has in the page. */
export function dedent(text: string): string {
  const indent = /^\n?( *)/.exec(text)![1]!;
  return text.replaceAll(`\n${indent}`, '\n').trim();
}
