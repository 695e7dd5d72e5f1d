import { expect, waitUntil } from '@open-wc/testing';
import { connectDial, dial } from '../../entries/index.js';
import {
  devTools,
  focused,
  inputOf,
  itExcept,
  leave,
  mount,
  needsDevTools,
  press,
  record,
  tag,
} from '../support/user.js';

/** A fake Surface Dial that fires input reports and records the reports sent to it. */
class FakeDial extends EventTarget {
  opened = false;
  vendorId = 0x045e;
  productId = 0x091b;
  features = [];
  outputs = [];
  async open() {
    this.opened = true;
  }
  async close() {
    this.opened = false;
  }
  async sendFeatureReport(id, data) {
    this.features.push([id, ...data]);
  }
  async sendReport(id, data) {
    this.outputs.push([id, ...data]);
  }
  report(button, rotation) {
    const data = new DataView(new ArrayBuffer(3));
    data.setUint8(0, button);
    data.setInt16(1, rotation, true);
    this.dispatchEvent(Object.assign(new Event('inputreport'), { reportId: 1, data }));
  }
}

describe('dial', () => {
  for (const [attributes, keys, value] of [
    ['type="number" step="0.1" value="0.1"', 'UU', '0.3'],
    ['type="decimal" value="1.50"', 'DD', '-0.50'],
    ['type="integer" step="5" max="12" value="7"', 'UU', '10'],
    ['type="integer" step="5" value="7"', 'D', '5'],
    ['type="integer" min="3"', 'U', '3'],
    ['type="integer" min="0" value="0"', 'D', '0'],
    ['type="integer" max="5" value="9"', 'U', '9'],
    ['type="integer" max="5" value="9"', 'D', '5'],
    ['type="integer" value="1" readonly', 'U', '1'],
    ['type="integer" value="x"', 'U', ''],
    ['type="date" value="2024-02-28"', 'UU', '2024-03-01'],
    ['type="time" min="22:00" max="00:01" value="23:59"', 'UUU', '00:01'],
    ['type="integer" value="9007199254740991"', 'U', '9007199254740991'],
    ['type="time" value="09:59"', 'U', '10:00'],
  ]) {
    it(`${attributes}: ${keys} → ${value}`, async () => {
      const { a } = await mount(tag('a', `dial ${attributes}`));
      a.focus();
      await press(...[...keys].map((key) => (key === 'U' ? 'ArrowUp' : 'ArrowDown')));
      expect(a.value).to.equal(value);
    });
  }

  it('fires input for each step, and change on blur', async () => {
    const { a } = await mount(tag('a', 'dial type="integer"'));
    const [inputs, changes] = ['input', 'change'].map((event) => record(a, event, () => a.value));
    a.focus();
    await press('ArrowUp', 'ArrowUp');
    leave();
    expect([inputs, changes]).to.eql([['1', '2'], ['2']]);
  });

  itExcept(needsDevTools, 'handles the wheel only while focused', async () => {
    const { a, root } = await mount(tag('a', 'dial type="integer" value="1"'));
    const taken = record(root, 'wheel', (event) => event.defaultPrevented);
    const { left, top } = inputOf(a).getBoundingClientRect();
    for (const count of [1, 2]) {
      await devTools('Input.dispatchMouseEvent', {
        type: 'mouseWheel',
        x: left + 5,
        y: top + 5,
        deltaX: 0,
        deltaY: -100,
      });
      await waitUntil(() => taken.length === count);
      a.focus();
    }
    expect([taken, a.value]).to.eql([[false, true], '2']);
  });
});

describe('connectDial', () => {
  it('steps the focused field, vibrates at a limit, moves the focus on a press, and disconnects', async () => {
    const { a, b } = await mount(
      tag('a', 'dial type="integer" max="3" value="0"') +
        tag('off', 'disabled') +
        tag('b', 'type="decimal" value="1"'),
    );
    b.behaviors = [dial({ step: 0.25, degreesPerStep: 1, haptics: false, icon: 'B' })];
    const device = new FakeDial();
    const connection = await connectDial({ device });
    a.focus();
    device.report(0, 5);
    device.report(0, 1);
    expect([a.value, device.outputs]).to.eql(['3', [[1, 0, 3, 0, 0]]]);
    device.report(1, 0);
    device.report(1, -2);
    expect([
      focused() === inputOf(b),
      b.value,
      document.querySelector('.dial-icon').textContent,
    ]).to.eql([true, '0.5', 'B']);
    expect(device.features).to.eql([
      [1, 36, 0, 0, 3, 0, 0, 0],
      [1, 104, 1, 0, 2, 0, 0, 0],
    ]);
    await connection.disconnect();
    device.report(0, 1);
    expect([b.value, device.opened, document.querySelector('.dial-icon')]).to.eql([
      '0.5',
      false,
      null,
    ]);
  });

  it('asks the browser for the device, and rejects if WebHID is missing', async () => {
    const asked = [];
    const offer = (hid) =>
      Object.defineProperty(navigator, 'hid', { configurable: true, value: hid });
    offer({
      getDevices: async () => [],
      requestDevice: async ({ filters }) => (asked.push(...filters), [new FakeDial()]),
    });
    const connection = await connectDial({ degreesPerStep: 0.01 });
    expect([asked, connection.device.features[0].slice(1, 3)]).to.eql([
      [{ vendorId: 0x045e, productId: 0x091b, usagePage: 1, usage: 0x0e }],
      [0x10, 0x0e],
    ]);
    await connection.disconnect();
    offer(undefined);
    expect(await connectDial().catch(String)).to.contain('no WebHID');
    delete navigator.hid;
  });
});
