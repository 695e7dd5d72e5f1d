// Corrects happy-dom where it departs from browsers in ways that the elements depend on.
import { parentOf } from '../dom/tree.js';
import { documentPrototype, patchMethod, patchProperty } from './patch.js';

function isWithinRoot(node: Node | undefined, root: Node): boolean {
  const own = node?.getRootNode();
  return !!own && (own === root || isWithinRoot(parentOf(own), root));
}

/** Outside a shadow root, the target of an event is the host. */
function retarget(target: EventTarget | null, listener: EventTarget | null): EventTarget | null {
  const root = target instanceof Node ? target.getRootNode() : undefined;
  if (!(root instanceof ShadowRoot)) return target;
  const isInside = listener instanceof Node && isWithinRoot(listener, root);
  return isInside ? target : retarget(root.host, listener);
}

/** An event that does not bubble still reaches the listeners of each host on its way out. */
function passToHosts(event: Event): void {
  const path = event.composedPath();
  const hosts = path.filter((each) => each instanceof ShadowRoot).map(({ host }) => host);
  function callListeners(): void {
    for (const host of hosts) {
      Object.defineProperty(event, 'currentTarget', { configurable: true, value: host });
      // For an event that is under way, happy-dom only calls the listeners.
      if (!event.cancelBubble) host.dispatchEvent(event);
    }
    Reflect.deleteProperty(event, 'currentTarget');
  }
  if (hosts.length > 0) path[0]!.addEventListener(event.type, callListeners, { once: true });
}

function correctShadowRoots(): void {
  for (const type of ['focus', 'blur']) addEventListener(type, passToHosts, true);
  patchProperty<Event, EventTarget | null>(Event.prototype, 'target', {
    get: ({ self, original }) =>
      self.composed ? retarget(original(), self.currentTarget) : original(),
  });
  // The original throws while the focus is in another shadow root.
  patchProperty<ShadowRoot, Element | null>(ShadowRoot.prototype, 'activeElement', {
    get({ self, original }) {
      const outer = self.host.getRootNode() as Partial<Document>;
      return outer.activeElement === self.host ? original() : null;
    },
  });
}

/** happy-dom resets the controls before it fires `reset`, and so cannot be stopped. */
function correctFormEvents(): void {
  let resetting: HTMLFormElement | undefined;
  patchMethod(HTMLFormElement.prototype, 'reset', ({ self, original }) => {
    if (!self.dispatchEvent(new Event('reset', { bubbles: true, cancelable: true }))) return;
    resetting = self;
    original();
    resetting = undefined;
  });
  patchMethod<HTMLFormElement, (event: Event) => boolean>(
    HTMLFormElement.prototype,
    'dispatchEvent',
    ({ self, original }, event) =>
      (self === resetting && event.type === 'reset') || original(event),
  );
}

/** happy-dom connects an element before it has parsed the element's children. */
function correctInnerHtml(): void {
  patchProperty<Element, string>(Element.prototype, 'innerHTML', {
    set({ self, original }, markup) {
      if (!self.isConnected || !/<\w+-/.test(markup) || self === document.documentElement) {
        return original(markup);
      }
      const parsed = document.createElement(self.localName.includes('-') ? 'div' : self.localName);
      parsed.innerHTML = markup;
      self.replaceChildren(...parsed.childNodes);
    },
  });
}

export function correctHappyDom(): void {
  correctShadowRoots();
  correctFormEvents();
  correctInnerHtml();
  Object.defineProperty(Document, Symbol.hasInstance, {
    configurable: true,
    value: (value: object) => Object.prototype.isPrototypeOf.call(documentPrototype(), value),
  });
}
