import { Definition } from '../../../model/definition.js';
import type { StandardSchema } from '../../../model/standard-schema.js';
import type { Rule } from '../../../rules/rule.js';
import { NONE } from '../../field/status.js';
import type { FormState } from '../form-state.js';
import type { Member } from '../node.js';
import type { FormPlugin } from '../plugin.js';
import { definitionOf } from './definition-of.js';
import type { ModelAdapter } from './model-adapter.js';
import { ModelTree, type TagListener } from './model-tree.js';
import { DefinitionAdapter } from './definition-adapter.js';
import { StandardSchemaAdapter } from './standard-schema-adapter.js';
import { addConditions } from './when-conditions.js';

/** Renders a form's fields from its model, as `<model-form>` does. */
export interface ModelView {
  createTree(definition: Definition, onTagged: TagListener): ModelTree;
  /** Is called after the tree has been resolved, before the fields read the record. */
  render(): void;
}

/** The plugin for `form.model`. It gives each field its options, and the form its rules. */
export class ModelPlugin implements FormPlugin {
  view?: ModelView;
  /** Undefined without a model, or if another library's schema has no JSON Schema. */
  tree?: ModelTree;
  readonly #form: FormState;
  #schema?: StandardSchema;
  #adapter?: ModelAdapter;
  /** The shape that each field's options came from. */
  #shapes = new WeakMap<Member, Definition | undefined>();

  constructor({ state }: { state: FormState }) {
    this.#form = state;
  }

  recordChanged(): void {
    const { model, scope } = this.#form;
    if (model !== this.#schema) this.#useSchema(model);
    else if (!model) return;
    this.tree?.resolve();
    this.view?.render();
    scope.forEachMember((member) => {
      const shapes = this.#shapes;
      if (!shapes.has(member) || shapes.get(member) !== this.#shapeOf(member)) {
        this.#reapplyOptions(member);
      }
    });
  }

  fieldAdded(member: Member): void {
    if (this.#adapter) this.#applyOptions(member);
  }

  rules(): readonly Rule[] {
    return this.#adapter?.rules() ?? NONE;
  }

  #useSchema(schema: StandardSchema | undefined): void {
    const { scope, record } = this.#form;
    const definition = schema && definitionOf(schema);
    const onTagged: TagListener = (modelNode, tree) => addConditions(modelNode, tree, scope);
    for (const node of record.root.descendants()) node.condition = undefined;
    this.#schema = schema;
    this.#shapes = new WeakMap();
    this.tree =
      definition &&
      (this.view?.createTree(definition, onTagged) ?? new ModelTree(definition, record, onTagged));
    this.#adapter =
      schema instanceof Definition
        ? new DefinitionAdapter(this.tree!, scope)
        : schema && new StandardSchemaAdapter(schema, this.tree, scope);
    scope.useMessages({ ofModel: definition?.options.messages });
  }

  #shapeOf({ node }: Member): Definition | undefined {
    return node && this.tree?.at(node)?.shape;
  }

  #applyOptions(member: Member): void {
    const { field, node } = member;
    const options = node && this.#adapter?.optionsAt(node);
    this.#shapes.set(member, this.#shapeOf(member));
    if (!options || options !== field.modelOptions) field.setModelOptions(options);
  }

  /** Updates a field that has stayed in the page while its definition has changed. */
  #reapplyOptions(member: Member): void {
    const wasMapped = !!member.field.options.mapping;
    this.#applyOptions(member);
    if (wasMapped || member.field.options.mapping) this.#form.scope.sync.retype(member);
  }
}
