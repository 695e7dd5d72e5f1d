import { afterInputListeners } from '../dom/event-order.js';
import { morphTargets } from '../dom/morphs.js';
import { fireEvent } from '../dom/state-reflector.js';
import { watchPointer } from '../dom/pointer-guard.js';
import { localeAt } from '../dom/tree.js';
import { nativeFieldOf } from '../field/controls/native-field-of.js';
import { SCOPE } from '../field/field-of.js';
import { liveFieldOf, type LiveField } from '../field/live-field.js';
import { observeRoot, connectedRefs, refreshAllContexts } from '../field/root-listeners.js';
import { languageLoader } from '../messages/catalogs.js';
import { FormState, type Section } from '../state/form/form-state.js';
import type { Member } from '../state/form/node.js';
import { DisableWhen } from './disable-when.js';
import { FormDisplay } from './form-display.js';
import { ErrorFocus } from './error-focus.js';
import { FieldScanner } from './field-scanner.js';
import { stopFieldEvents } from './stop-field-events.js';
import { MissingImports } from './missing-imports.js';
import { NativeForms } from './native-forms.js';
import type { PagePlugin } from './page-plugin.js';
import { sectionOf } from './section.js';
import { FormSender } from './form-sender.js';
import { FormWatchers } from './form-watchers.js';
import { SubmitFlow } from './submit-flow.js';
import { FORM } from './symbols.js';

type PluginClass<Plugin = PagePlugin, Args extends unknown[] = []> = new (
  form: LiveForm,
  ...args: Args
) => Plugin;

const registeredPlugins = new Set<PluginClass>();

/** Adds a plugin to every form, also to those that are in the page already. */
export function defineFormPlugin(Plugin: PluginClass): void {
  if (registeredPlugins.has(Plugin)) return;
  registeredPlugins.add(Plugin);
  refreshAllContexts();
}

/**
 * Connects a `FormState` to the page. A `FieldScanner` finds the fields, and plugins do the rest.
 */
export class LiveForm {
  readonly host: HTMLElement;
  readonly state: FormState;
  readonly display: FormDisplay;
  readonly errorFocus: ErrorFocus;
  /** A selector for the submit buttons that skip validation. */
  uncheckedButtons = '[formnovalidate]';
  /** The last `reset` event that the form has acted on. */
  lastReset?: Event;
  readonly sender: FormSender = new FormSender(this);
  readonly watchers: FormWatchers;
  /** Called after a language, a behavior or a plugin may have come. */
  contextRefreshed?: () => void;
  readonly scanner: FieldScanner;
  readonly missingImports: MissingImports;
  readonly #submitFlow = new SubmitFlow(this);
  readonly #ref = new WeakRef(this);
  #isScanQueued = false;

  constructor(host: HTMLElement, states?: CustomStateSet) {
    const state = new FormState({
      dataChanged: (path, value) =>
        afterInputListeners(() => fireEvent(host, 'data-changed', { path, value })),
      flushMutations: () => this.scanner.flushMutations(),
    });
    this.host = Object.assign(host, { [FORM]: this, [SCOPE]: state.scope });
    this.state = state;
    this.display = new FormDisplay(state, host, states);
    this.errorFocus = new ErrorFocus(state, this.display);
    this.watchers = new FormWatchers(state.record);
    this.scanner = new FieldScanner(host, (elements) => this.#onScanned(elements));
    this.missingImports = new MissingImports(state, host);
    this.#plugins.push(
      this.missingImports,
      {
        fieldAdded: ({ field }, keepsNode) => keepsNode || stopFieldEvents(liveFieldOf(field).host),
      },
      new NativeForms(state, host, {
        submit: (event, native) => this.#submitFlow.submit(event, native),
        reset: (event) => this.#reset(event),
      }),
      this.#submitFlow,
      this.sender,
      this.errorFocus,
      new DisableWhen(state),
      this.display,
      this.watchers,
    );
    this.#useRegisteredPlugins();
    morphTargets.set(host, this);
    state.scope.morphed = () => this.#scanAfterMorph();
    state.scope.members.inOrder = (members) => this.#inPageOrder(members);
  }

  /** The form's fields, in no particular order. */
  get fields(): LiveField[] {
    return [...this.state.scope.members.all].map(({ field }) => liveFieldOf(field));
  }

  get #plugins(): PagePlugin[] {
    return this.state.scope.plugins;
  }

  /** Returns this form's instance of a plugin class, creating it on first use. */
  use<Plugin extends PagePlugin, Args extends unknown[]>(
    Class: PluginClass<Plugin, Args>,
    ...args: Args
  ): Plugin {
    const known = this.#plugins.find((each) => each instanceof Class);
    const plugin = (known as Plugin | undefined) ?? new Class(this, ...args);
    if (!known) this.#plugins.push(plugin);
    return plugin;
  }

  connect(): void {
    stopFieldEvents(this.host);
    watchPointer();
    connectedRefs.add(this.#ref);
    observeRoot(this.host.getRootNode());
    this.state.binding.listen(true);
    this.refreshContext();
    this.scanner.start();
    queueMicrotask(() => {
      this.display.start();
      this.sync().scope.scheduler.update();
    });
  }

  disconnect(): void {
    connectedRefs.delete(this.#ref);
    this.state.binding.listen(false);
    for (const plugin of this.#plugins) plugin.disconnected?.();
    this.scanner.stop();
  }

  /** Releases the host, so that another form can use it. */
  dispose(): void {
    this.disconnect();
    Reflect.deleteProperty(this.host, FORM);
    Reflect.deleteProperty(this.host, SCOPE);
  }

  /** Reads the locale and the registered plugins again, and formats every message anew. */
  refreshContext(): void {
    const { scope, validity, binding } = this.state;
    if (this.#useRegisteredPlugins()) {
      this.scanner.scan();
      binding.updatePage();
    }
    if (this.missingImports.isAnyMissing) scope.scheduler.structureChanged();
    scope.locale = localeAt(this.host);
    void languageLoader.load?.(scope.locale);
    this.display.invalidate();
    validity.reformatMessages();
    this.contextRefreshed?.();
  }

  restoreAfterMorph(): void {
    if (this.display.restoreAfterMorph()) this.#scanAfterMorph();
  }

  /** Applies all pending DOM changes and updates, and returns the state. */
  sync(): FormState {
    this.scanner.flushMutations();
    this.state.scope.scheduler.flush();
    return this.state;
  }

  reveal(): void {
    this.scanner.scan();
    this.state.reveal();
  }

  /** Validates the part of the form in `scope`. Without a scope, validates the whole form. */
  validate(scope?: Element | string | null): Promise<boolean> {
    this.scanner.scan();
    const section = this.#sectionOf(scope);
    this.state.reveal(section);
    return this.state.isValidOnceFinished(section);
  }

  async commit(): Promise<boolean> {
    return (await this.validate()) && this.state.commit();
  }

  load(data: unknown): void {
    this.#submitFlow.abandon();
    this.sync().binding.load(data);
    this.state.scope.scheduler.flush();
  }

  cancel(): void {
    this.#submitFlow.abandon();
    this.sync().binding.cancel();
  }

  setErrors(body: unknown): void {
    this.sync().serverErrors.set(body);
    this.focusServerErrors();
  }

  focusServerErrors(): void {
    if (this.#submitFlow.awaitsServerErrors && this.sync().validity.shown.length > 0) {
      this.focusErrors();
    }
  }

  firstField(predicate: (field: LiveField) => boolean): LiveField | undefined {
    const members = this.#inPageOrder(this.sync().scope.members.all);
    return members.map(({ field }) => liveFieldOf(field)).find(predicate);
  }

  focusErrors(scope?: Element): void {
    this.errorFocus.focusFirstError(this.#sectionOf(scope));
  }

  /** Returns true if a plugin was new to this form. */
  #useRegisteredPlugins(): boolean {
    const { length } = this.#plugins;
    for (const Plugin of registeredPlugins) this.use(Plugin);
    return this.#plugins.length > length;
  }

  #sectionOf(scope?: Element | string | null): Section | undefined {
    const isWhole = !scope || scope === this.host;
    return isWhole ? undefined : sectionOf(this.sync().scope.members, scope);
  }

  /** Every field of a morphed form reports the morph, so the reports share one scan. */
  #scanAfterMorph(): void {
    if (this.#isScanQueued) return;
    this.#isScanQueued = true;
    queueMicrotask(() => {
      this.#isScanQueued = false;
      this.scanner.scan();
    });
  }

  #onScanned(elements: readonly Element[]): void {
    for (const plugin of this.#plugins) plugin.scanned?.(elements);
    this.state.scope.scheduler.structureChanged();
  }

  /**
   * A reset restores the baseline. The browser's own reset goes ahead only in a form without
   * `data`: before the first save, or when the page resets the form in a `saved` listener.
   */
  #reset(event: Event): void {
    const { record, binding } = this.sync();
    this.lastReset = event;
    if (record.isBound || (record.isSaved && !this.sender.isFiringSaved)) {
      event.preventDefault();
      return this.cancel();
    }
    this.#submitFlow.abandon();
    record.isSaved = false;
    binding.cancel((state) => {
      // Reset the fields of native controls here, and the fields that have no native form.
      const { form, input, control } = liveFieldOf(state);
      if (!form || (form === event.target && nativeFieldOf(input))) control.formReset();
    });
  }

  #inPageOrder(members: Iterable<Member>): Member[] {
    const positionOf = ({ field }: Member): number =>
      this.scanner.pageOrderOf(liveFieldOf(field).host);
    const positioned = [...members].map((member) => ({ member, at: positionOf(member) }));
    return positioned.sort((a, b) => a.at - b.at).map(({ member }) => member);
  }
}
