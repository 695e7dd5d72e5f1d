import type { Messages } from '../../messages/catalogs.js';
import type { Definition } from '../../model/definition.js';
import { parsePath } from '../../model/path.js';
import type { Rule } from '../../rules/rule.js';
import type { ModelCondition } from '../field/options.js';
import { NONE } from '../field/status.js';
import type { FormPlugin } from './plugin.js';
import type { FormScope } from './form-scope.js';
import type { Member } from './node.js';
import type { FormModel, ModelHost } from './model/form-model.js';

/** What a page gives its form to judge by: a model, rules, services and messages. */
export class FormSetup implements FormPlugin {
  /** What a `<model-form>` has drawn for a schema, by path. */
  readonly drawn = new Map<string, Definition>();
  ownMessages?: Messages;
  readonly #scope: FormScope;
  #model?: FormModel;

  constructor(scope: FormScope) {
    this.#scope = scope;
  }

  get definition(): Definition | undefined {
    return this.#model?.definition;
  }

  get modelHost(): ModelHost {
    return { scope: this.#scope, drawn: this.drawn };
  }

  useModel(model: FormModel | undefined): void {
    const scope = this.#scope;
    this.#model = model;
    scope.settler.reshape();
    scope.each((member) => this.renew(member));
    scope.settler.batch(() => scope.watchers.outdate(scope.watchers.paths));
    this.useMessages(this.ownMessages);
  }

  /** Gives a field the options that the model has for it now. */
  renew(member: Member): void {
    const { field, node } = member;
    const wasMapped = !!field.options.mapping;
    field.inherit(this.#model?.optionsAt(node?.keys ?? NONE));
    if (!wasMapped && !field.options.mapping) return;
    this.#scope.sync.retype(member);
  }

  conditionAt(path: string): ModelCondition | undefined {
    return this.#model?.optionsAt(parsePath(path))?.condition;
  }

  useRules(rules: readonly Rule[] | null | undefined): void {
    this.#scope.ownRules = rules ?? NONE;
    this.#scope.settler.reshape();
  }

  useMessages(messages: Messages | undefined): void {
    this.ownMessages = messages;
    this.#scope.messages = { ...this.definition?.options.messages, ...messages };
  }

  /** Rules that ran before their services came must run again. */
  useServices(services: unknown): void {
    const scope = this.#scope;
    if (services === scope.services) return;
    scope.services = services;
    scope.settler.batch(() => {
      scope.rules.restart();
      scope.each(({ field }) => {
        if (field.options.rules?.length) field.recheck();
      });
    });
  }

  fieldAdded({ field, node }: Member): void {
    const options = this.#model?.optionsAt(node?.keys ?? NONE);
    if (this.#model && (!options || options !== field.inherited)) field.inherit(options);
  }

  rules(): readonly Rule[] {
    return this.#model?.rules() ?? NONE;
  }
}
