import { Definition } from '../../../model/definition.js';
import type { StandardSchema } from '../../../model/standard-schema.js';
import type { Rule } from '../../../rules/rule.js';
import { NONE } from '../../field/status.js';
import type { FormScope } from '../form-scope.js';
import type { FormState } from '../form-state.js';
import type { Member } from '../node.js';
import type { FormPlugin } from '../plugin.js';
import type { ModelAdapter } from './model-adapter.js';
import { ModelTree, type ModelNode, type TagListener } from './model-tree.js';
import { DefinitionAdapter } from './definition-adapter.js';
import { addConditions } from './when-conditions.js';

/** Renders a form's fields from its model, as `<model-form>` does. */
export interface ModelView {
  createTree(definition: Definition, onTagged: TagListener): ModelTree;
  /** Is called after the tree has been resolved, before the fields read the record. */
  render(): void;
}

/** What a form needs for JSON Schemas, and for other libraries' schemas. */
export interface SchemaSupport {
  definitionOf(schema: StandardSchema): Definition | undefined;
  adapterFor(schema: StandardSchema, tree: ModelTree | undefined, scope: FormScope): ModelAdapter;
  ruleFor(modelNode: ModelNode, tree: ModelTree, scope: FormScope): Rule;
}

/** The members of `LiveForm` that `ModelPlugin` uses. */
export interface FormWithModel {
  readonly state: FormState;
  readonly missingImports: { ruleFor(entry: string): Rule };
}

/** The plugin for `form.model`. It gives each field its options, and the form its rules. */
export class ModelPlugin implements FormPlugin {
  readonly feature = 'models';
  view?: ModelView;
  /** Undefined without a model, or if another library's schema has no JSON Schema. */
  tree?: ModelTree;
  readonly #form: FormState;
  readonly #missingImports: FormWithModel['missingImports'];
  #support?: SchemaSupport;
  #schema?: StandardSchema;
  #adapter?: ModelAdapter;
  /** The shape that each field's options came from. */
  #shapes = new WeakMap<Member, Definition | undefined>();

  constructor({ state, missingImports }: FormWithModel) {
    this.#form = state;
    this.#missingImports = missingImports;
  }

  /** The model is read again at the next change of the record. */
  useSchemaSupport(support: SchemaSupport): void {
    this.#support = support;
    this.#schema = undefined;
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
    const rules = this.#adapter?.rules() ?? NONE;
    const lacksSupport = !this.#support && this.#adapter?.hasSchemaPart;
    return lacksSupport ? [...rules, this.#missingImports.ruleFor('features/schemas')] : rules;
  }

  #useSchema(schema: StandardSchema | undefined): void {
    const { scope, record } = this.#form;
    const support = this.#support;
    const definition =
      schema instanceof Definition
        ? (schema as Definition)
        : schema && support?.definitionOf(schema);
    const onTagged: TagListener = (modelNode, tree) => addConditions(modelNode, tree, scope);
    for (const node of record.root.descendants()) node.condition = undefined;
    this.#schema = schema;
    this.#shapes = new WeakMap();
    this.tree =
      definition &&
      (this.view?.createTree(definition, onTagged) ?? new ModelTree(definition, record, onTagged));
    this.#adapter =
      schema instanceof Definition
        ? new DefinitionAdapter(this.tree!, scope, (node) =>
            support?.ruleFor(node, this.tree!, scope),
          )
        : schema && support?.adapterFor(schema, this.tree, scope);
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
