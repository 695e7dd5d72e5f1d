// Fields in a page that the browser has translated, or that is framed by another origin.
import { expect, nextFrame, oneEvent } from '@open-wc/testing';
import '../../entries/index.js';
import { mount, mountForm, part, shown, tag, type } from '../support/user.js';

/** Does what a page translator does: replaces each text node with a `<font>`. */
function translate(root) {
  for (const element of root.querySelectorAll('*')) {
    for (const node of [...element.childNodes]) {
      if (!(node instanceof Text) || !node.data.trim()) continue;
      node.replaceWith(Object.assign(document.createElement('font'), { textContent: node.data }));
    }
    if (element.shadowRoot) translate(element.shadowRoot);
  }
}

it('a translated page keeps its counter, its errors and its summary up to date', async () => {
  const { root, v, a, summary } = await mountForm(
    `<validation-summary id="summary"></validation-summary>
    ${tag('a', 'required minlength="3" maxlength="9" behaviors="counter"')}${tag('b', 'required')}`,
  );
  await v.validate();
  await nextFrame();
  translate(root);
  await type(a, 'ab');
  expect([await shown(a, 'counter'), await shown(a)]).to.eql([
    '2 / 9',
    'Enter at least 3 characters.',
  ]);
  await type(a, 'c');
  await nextFrame();
  expect(part(summary, 'heading').textContent).to.equal('There is 1 problem');
});

it('a picker shows no button in another origin’s frame, where it could not open', async () => {
  const url = new URL('/test/support/picker.html', location.href);
  for (const [hostname, isShown] of [
    [location.hostname, true],
    ['localhost', false],
  ]) {
    const answer = oneEvent(window, 'message');
    await mount(`<iframe src="${Object.assign(url, { hostname })}"></iframe>`);
    expect((await answer).data, hostname).to.equal(isShown);
  }
}).timeout(60_000);
