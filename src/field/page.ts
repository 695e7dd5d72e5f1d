// What fields need from the page around them, whether or not a <validated-form> gathers them.
import { watchMorphs } from '../dom/morphs.js';
import { controlsOf, isSubmitButton, parentOf, perRoot } from '../dom/tree.js';
import { messageListeners } from '../messages/catalogs.js';
import { typeListeners } from '../types/registry.js';
import { behaviorListeners } from './behavior-registry.js';
import { fieldOf, type PageField } from './field-of.js';

function revealAll(form: HTMLFormElement | null, submitter: unknown): void {
  if (!form || (submitter as HTMLButtonElement | null)?.formNoValidate) return;
  for (const control of [...controlsOf(form)]) {
    const state = fieldOf(control)?.state;
    // A gathering form does this itself, once the submit event has come.
    if (state?.scope && !state.scope.gathers) state.reveal();
  }
}

// `invalid` also fires for checkValidity(), which must stay silent. Only a real attempt goes on to
// move the focus.
const invalidFields: PageField[] = [];

export const watchRoot = perRoot({
  mousedown(event) {
    for (const target of event.composedPath()) fieldOf(target)?.control.pressed?.(event, target);
  },
  click(event) {
    const path = event.composedPath();
    const button = path.find(isSubmitButton);
    if (button) revealAll(button.form, button);
    const label = path.find((each) => each instanceof HTMLLabelElement);
    if (label) fieldOf(label.control)?.control.pressed?.(event, label);
  },
  submit(event) {
    revealAll(event.target as HTMLFormElement, (event as SubmitEvent).submitter);
  },
  invalid({ target }) {
    const field = fieldOf(target);
    if (!field) return;
    if (invalidFields.length === 0) queueMicrotask(() => invalidFields.splice(0));
    invalidFields.push(field);
  },
  focusin() {
    for (const { state } of invalidFields.splice(0)) state.reveal();
  },
});

/** Fields and forms. They are held weakly, since an input may leave without its `detach()`. */
export const inPage = new Set<WeakRef<{ locate(): void }>>();

export function relocateAll(): void {
  for (const ref of [...inPage]) {
    const found = ref.deref();
    if (found) found.locate();
    else inPage.delete(ref);
  }
}

typeListeners.add(relocateAll);
behaviorListeners.add(relocateAll);
messageListeners.add(relocateAll);

/** A field sets `dir` on its own input, which is no news to the others. */
function onLangOrDirChange(records: MutationRecord[]): void {
  const affectsFields = ({ attributeName, target }: MutationRecord): boolean =>
    attributeName === 'lang' || !fieldOf(target);
  if (records.some(affectsFields)) relocateAll();
}

const observed = new WeakSet<Node>();
let observer: MutationObserver | undefined;

/**
 * Hears of each change of language or direction, and of each morph, in this root, and in those
 * around it.
 */
export function followRoot(root: Node | undefined): void {
  if (!root || observed.has(root)) return;
  observed.add(root);
  observer ??= new MutationObserver(onLangOrDirChange);
  observer.observe(root, { subtree: true, attributeFilter: ['lang', 'dir'] });
  watchMorphs(root);
  followRoot(parentOf(root)?.getRootNode());
}
