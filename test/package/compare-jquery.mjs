// Runs a case in a page with jQuery's unobtrusive validation, and in one with the kit.

const JQUERY = ['jquery/dist/jquery.js'];
const LIBRARIES = {
  jQuery: [
    ...JQUERY,
    'jquery-validation/dist/jquery.validate.js',
    'jquery-validation-unobtrusive/dist/jquery.validate.unobtrusive.js',
  ],
  kit: [...JQUERY, 'validated-elements/dist/validated-elements.classic.js'],
};

/** A fake `[Remote]` action. Accepts a value made of the HTTP method and the value of field `C`. */
export function answerRemote(method, query) {
  return JSON.stringify(query.get('A.B') === `${method} ${query.get('C')}`);
}

async function isSubmitted(show, library, { markup, text, script }) {
  const scripts = LIBRARIES[library].map((file) => `<script src="/node_modules/${file}"></script>`);
  const { page } =
    await show(`<script>window.sent = false; HTMLFormElement.prototype.submit = () => (sent = true)</script>
    <form>${markup}<button id="save">Save</button></form>${scripts.join('')}
    <script>addEventListener('submit', (event) => { sent ||= !event.defaultPrevented; event.preventDefault(); })</script>`);
  await page.evaluate('new Promise((ready) => $(() => setTimeout(ready)))');
  if (text !== undefined) await page.$eval('#f', (control, value) => (control.value = value), text);
  if (script) await page.evaluate(`${script}; 0`);
  await page.click('#save');
  await page.waitForFunction('sent || document.querySelector(".input-validation-error")');
  const sent = await page.evaluate('sent');
  await page.close();
  return sent;
}

export async function agree(show, given) {
  return (await isSubmitted(show, 'jQuery', given)) === (await isSubmitted(show, 'kit', given));
}
