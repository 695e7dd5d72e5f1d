import { installButtons } from './buttons.js';
import { installElementInternals } from './element-internals.js';
import { installManualSlots } from './flat-tree.js';
import { installFormData } from './form-data.js';
import { installForms } from './forms.js';
import { correctHappyDom } from './happy-dom.js';
import { installJestGlobals } from './jest-globals.js';
import { installMissingApis } from './missing-apis.js';
import { installSelectors } from './selectors.js';
import { adaptTestingLibrary } from './testing-library.js';
import { stopObserversWithPage } from './teardown.js';
import { alignEventsWithWindow } from './vitest-window.js';

const INSTALLED = Symbol.for('validated-elements.testing');

/** A browser's DOM is native code, whereas a simulated one is written in JavaScript. */
function isSimulatedDom(): boolean {
  if (typeof document === 'undefined' || typeof Node === 'undefined') return false;
  const { get } = Object.getOwnPropertyDescriptor(Node.prototype, 'nodeType') as { get?: object };
  return !Function.prototype.toString.call(get).includes('[native code]');
}

/** Gives jsdom or happy-dom what the elements need. Anywhere else it does nothing. */
export function prepareSimulatedDom(): void {
  if (!isSimulatedDom() || INSTALLED in document) return;
  Reflect.set(document, INSTALLED, true);
  if ('happyDOM' in globalThis) correctHappyDom();
  alignEventsWithWindow();
  installManualSlots();
  installElementInternals();
  installForms();
  installFormData();
  installButtons();
  installSelectors();
  installMissingApis();
  installJestGlobals();
  stopObserversWithPage();
  adaptTestingLibrary();
}
