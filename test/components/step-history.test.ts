import { expect, nextFrame, oneEvent, waitUntil } from '@open-wc/testing';
import { mount, nextTask, press, shown, type } from '../support/user.js';

const SLOW = { timeout: 20_000 };

/** Opens the steps in a frame, which can be reloaded. */
async function openSteps() {
  // WebKit cannot return to a frame's first entry if a removed frame has made that entry.
  window.history.pushState(null, '');
  const { frame } = await mount('<iframe id="frame" src="/test/support/steps.html"></iframe>');
  const get = (id) => frame.contentDocument.getElementById(id);
  const history = () => frame.contentWindow.history;
  const entry = () => history().state?.['validated-elements.steps']?.['#steps']?.step;
  const ready = async () => {
    await waitUntil(() => get('other')?.hasUpdated, '', SLOW);
    await waitUntil(() => frame.contentDocument.readyState === 'complete', '', SLOW);
    await nextFrame();
    await nextTask();
  };
  const isAt = (step, entryStep = step) =>
    waitUntil(
      () => get('steps').current === step && entry() === entryStep,
      `The page is not at step ${step}`,
      { timeout: 5000 },
    );
  const go = async (delta) => {
    const arrived = oneEvent(frame.contentWindow, 'popstate');
    history().go(delta);
    await arrived;
  };
  const answer = async (id, step) => {
    await type(get(id), 'x');
    await press('Enter');
    await isAt(step);
  };
  const reload = async () => {
    frame.contentWindow.location.reload();
    await oneEvent(frame, 'load');
    await ready();
  };
  await ready();
  return { frame, get, history, isAt, go, answer, reload };
}

describe('<form-steps history>', function () {
  this.timeout(30_000);

  it('follows Back and Forward, and returns to the entry of an invalid step', async () => {
    const { get, isAt, go, answer } = await openSteps();
    await answer('a', 1);
    await answer('b', 2);
    await go(-2);
    await isAt(0);
    get('b').value = '';
    await go(2);
    await isAt(1);
    expect(await shown(get('b'))).not.to.equal('');
    get('b').value = 'y';
    await go(1);
    await isAt(2);
  });

  it('goes back in the history for its own Back, and adds one entry for a jump', async () => {
    const { get, isAt, go, answer } = await openSteps();
    await answer('a', 1);
    get('steps').back();
    await isAt(0);
    await go(1);
    await isAt(1);
    get('steps').back();
    await isAt(0);
    get('b').value = 'y';
    await get('steps').goTo(2);
    await go(-1);
    await isAt(0);
  });

  it("keeps a router's state and URL, and ignores its entries", async () => {
    const { frame, get, history, isAt, go, answer } = await openSteps();
    history().replaceState({ route: 1 }, '', '?tab=2');
    await answer('a', 1);
    expect([history().state.route, frame.contentWindow.location.search]).to.eql([1, '?tab=2']);
    history().pushState('dialog', '');
    await go(-1);
    await go(1);
    expect([get('steps').current, history().state]).to.eql([1, 'dialog']);
    await go(-2);
    await isAt(0);
    expect(history().state.route).to.equal(1);
    if (!('navigation' in window)) return;
    history().replaceState({ route: 2 }, '');
    await isAt(0);
  });

  it('stays on its step at a hash link, and goes back past it', async () => {
    const { frame, get, isAt, go, answer } = await openSteps();
    await answer('a', 1);
    get('link').focus();
    await press('Enter');
    await waitUntil(() => frame.contentWindow.location.hash === '#help');
    await isAt(1);
    get('steps').back();
    await isAt(0);
    await go(1);
    await isAt(1);
  });

  it('keeps two sets of steps apart', async () => {
    const { get, isAt, go, answer } = await openSteps();
    await answer('a', 1);
    await get('other').next();
    await go(-1);
    expect([get('steps').current, get('other').current]).to.eql([1, 0]);
    await go(-1);
    await isAt(0);
  });

  it('passes no empty step after a reload, and takes the restored step without a new entry', async () => {
    const { get, history, isAt, go, answer, reload } = await openSteps();
    await answer('a', 1);
    await answer('b', 2);
    get('a').value = get('b').value = '';
    await reload();
    await isAt(0, 2);
    expect(await shown(get('a'))).to.equal('');
    const { length } = history();
    get('a').value = get('b').value = 'x';
    get('steps').current = 2;
    expect(history().length).to.equal(length);
    await go(-1);
    await isAt(1);
    await go(1);
    await isAt(2);
  });

  it('starts again at the first step after a reset', async () => {
    const { get, isAt, go, answer } = await openSteps();
    await answer('a', 1);
    await answer('b', 2);
    get('a').form.reset();
    await isAt(0);
    await go(-1);
    await isAt(0);
    expect(get('a').matches('[data-user-invalid]')).to.equal(false);
  });
});
