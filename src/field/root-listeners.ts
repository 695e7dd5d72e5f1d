// The listeners and observers that fields share, with or without a <validated-form>.
import { watchMorphs } from '../dom/morphs.js';
import { controlsOf, isSubmitButton, parentOf, sharedRootListeners } from '../dom/tree.js';
import { entryLoader } from '../entry-loader.js';
import { messageListeners } from '../messages/catalogs.js';
import { typeRegistry } from '../types/registry.js';
import { behaviorRegistry } from './behavior-registry.js';
import { withPassedResults } from '../state/field/rule-check.js';
import { fieldOf, type PageField } from './field-of.js';

/** A wrapper stands in for a control that its form does not know. */
const fieldAt = (element: unknown): PageField | undefined =>
  fieldOf(element) ?? fieldOf((element as { control?: unknown }).control);

function revealAll(form: HTMLFormElement | null, submitter: unknown): void {
  if (!form || (submitter as HTMLButtonElement | null)?.formNoValidate) return;
  for (const control of [...controlsOf(form)]) {
    const state = fieldAt(control)?.state;
    // A <validated-form> reveals its own fields when it gets the submit event.
    if (state?.scope && !state.scope.collectsErrors) withPassedResults(() => state.reveal());
  }
}

// `invalid` also fires for checkValidity(), which must not show errors. So these fields are
// revealed only if the focus moves next, as it does for a real submit attempt.
const invalidFields: PageField[] = [];

export const useRootListeners = sharedRootListeners({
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
    const field = fieldAt(target);
    if (!field) return;
    if (invalidFields.length === 0) queueMicrotask(() => invalidFields.splice(0));
    invalidFields.push(field);
  },
  focusin() {
    for (const { state } of invalidFields.splice(0)) state.reveal();
  },
});

/**
 * The connected fields and forms. The references are weak, since an input may be removed without a
 * call to `detach()`.
 */
export const connectedRefs = new Set<WeakRef<{ refreshContext(): void }>>();

export function refreshAllContexts(): void {
  for (const ref of [...connectedRefs]) {
    const found = ref.deref();
    if (found) found.refreshContext();
    else connectedRefs.delete(ref);
  }
}

typeRegistry.listeners.add(refreshAllContexts);
behaviorRegistry.listeners.add(refreshAllContexts);
messageListeners.add(refreshAllContexts);
entryLoader.listeners.add(refreshAllContexts);

/** Ignores `dir` on a field's element, since a field sets that on its own input. */
function onLangOrDirChange(records: MutationRecord[]): void {
  const affectsFields = ({ attributeName, target }: MutationRecord): boolean =>
    attributeName === 'lang' || !fieldOf(target);
  if (records.some(affectsFields)) refreshAllContexts();
}

const observed = new WeakSet<Node>();
let observer: MutationObserver | undefined;

/** Observes `lang`, `dir` and morphs in this root and in the roots around it. */
export function observeRoot(root: Node | undefined): void {
  if (!root || observed.has(root)) return;
  observed.add(root);
  observer ??= new MutationObserver(onLangOrDirChange);
  observer.observe(root, { subtree: true, attributeFilter: ['lang', 'dir'] });
  watchMorphs(root);
  observeRoot(parentOf(root)?.getRootNode());
}
