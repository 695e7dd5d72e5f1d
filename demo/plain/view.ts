// The server writes this page. Its only script is the drop-in file, and it works without that too.
import { randomUUID } from 'node:crypto';
import { html, raw } from 'hono/html';
import type { FieldError, ValueOptions } from 'validated-elements/model';
import { bar } from '../bar.js';
import { KEY_NAME } from '../server/save-once.js';
import { Visit } from './model.js';

type Markup = ReturnType<typeof html>;

export interface VisitPage {
  visits: { name: string; day: string }[];
  posted?: FormData;
  /** An empty list means that the post was refused because its key had been used. */
  errors?: FieldError[];
  saved?: boolean;
}

function field(name: string, { posted, errors = [] }: VisitPage): Markup {
  const {
    label,
    type,
    required,
    maxLength = '',
    min = '',
    max = '',
  } = Visit.fields[name]!.options as ValueOptions;
  const error = errors.find(({ path }) => path === name)?.message;
  return html`<validated-field type="${type}" maxlength="${maxLength}" min="${min}" max="${max}">
    <label slot="label" for="${name}">${label}</label>
    <input id="${name}" name="${name}" value="${posted?.get(name) ?? ''}" ${required && 'required'} ${error && html`aria-describedby="${name}-error"`}>
    ${error && html`<p id="${name}-error" class="server-error">${error}</p>`}
  </validated-field>`;
}

function statusOf({ saved, errors }: VisitPage): string {
  if (saved) return 'Your visit is booked.';
  if (!errors) return '';
  return errors.length > 0
    ? 'Not saved: see the messages above.'
    : 'Not saved: this form has already booked a visit. To book another one, send it again.';
}

export const visitPage = (page: VisitPage): Markup => html`<!doctype html>
<html lang="en-US">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${page.errors ? 'Not saved · ' : ''}Plain HTML · validated-elements</title>
  <link rel="icon" href="data:,">
  <link rel="stylesheet" href="/demo/site.css">
  <script type="module" src="/dist/validated-elements.js"></script>
</head>
<body>
${raw(bar('/demo/plain/'))}
<main>
  <h1>Plain HTML</h1>
  <p class="lead">One script tag and an ordinary form post. Switch scripts off, and the server still says what is wrong. It also refuses a second visit for one address.</p>
  <div class="split">
    <div class="card">
      <validated-form>
        <form method="post" action="/demo/plain/">
          <input type="hidden" name="${KEY_NAME}" value="${randomUUID()}">
          <validation-summary></validation-summary>
          ${['name', 'email'].map((name) => field(name, page))}
          <div class="row">${['day', 'guests'].map((name) => field(name, page))}</div>
          <p><label><input type="checkbox" name="tour" ${page.posted?.has('tour') && 'checked'}> ${Visit.fields.tour!.options.label}</label></p>
          <button class="primary">Book the visit</button>
        </form>
      </validated-form>
      <p id="status" class="status" role="status">${statusOf(page)}</p>
    </div>
    <section><h2>Visits</h2><ul id="saved" class="records">${page.visits.map(({ name, day }) => html`<li><strong>${name}</strong> <span>${day}</span></li>`)}</ul></section>
  </div>
</main>
</body>
</html>`;
