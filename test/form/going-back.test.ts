import { expect, nextFrame, oneEvent, waitUntil } from '@open-wc/testing';
import { leave, mount, press, type } from '../support/user.js';

const SLOW = { timeout: 20_000 };

describe('a page that the user comes back to', () => {
  it('has its rows and its conditional controls, with their text but no password', async () => {
    // Another test file may have run in this tab.
    sessionStorage.clear();
    const { frame } = await mount('<iframe id="frame" src="/test/support/rows.html"></iframe>');
    const named = (name) => frame.contentDocument.querySelector(`[name="${name}"]`);
    const posted = () => [...new FormData(named('kind').form)].map((pair) => pair.join('='));
    await waitUntil(() => named('lines')?.hasUpdated, '', SLOW);
    named('kind').focus();
    await press('c');
    await waitUntil(() => !named('vat').disabled);
    await type(named('vat'), 'DE1');
    named('lines').removeRow(0);
    named('lines').addRow({ tags: ['x', 'y'] });
    await nextFrame();
    await type(named('lines[1].qty'), 'few');
    await press('Tab', ' ');
    await type(named('lines[1].note'), 'Ribbon');
    await type(named('lines[1].pin'), 'secret');
    await type(named('title'), 'Tour');
    await type(named('place'), 'North');
    leave();
    const expected = posted().map((pair) => pair.replace('secret', ''));

    frame.contentWindow.location.assign('/test/support/elsewhere.html');
    await oneEvent(frame, 'load');
    expect(JSON.stringify({ ...sessionStorage }))
      .to.contain('Ribbon')
      .and.not.contain('secret');
    frame.contentWindow.history.back();
    await waitUntil(() => named('lines[1].note')?.value && !named('vat').disabled, '', SLOW);
    await waitUntil(() => named('title').value === 'Tour' && named('place').value === 'North');
    expect(posted()).to.eql(expected);
    expect(expected).to.include.members(['vat=DE1', 'lines[0].no=11', 'lines[1].tags[1]=y']);
    expect([named('lines[1].qty').text, Object.keys(sessionStorage)]).to.eql(['few', []]);

    named('kind').focus();
    await press('p');
    await waitUntil(() => !named('born').disabled, 'A control that was hidden stays disabled');
  }).timeout(60_000);
});
