import type { LiveForm } from '../../src/form/live-form.js';
import type { Definition } from '../../src/model/definition.js';
import type { Rule } from '../../src/rules/rule.js';
import type { TagListener } from '../../src/state/form/model/model-tree.js';
import { ModelPlugin, type ModelView } from '../../src/state/form/model/model-plugin.js';
import type { FormNode, Member } from '../../src/state/form/node.js';
import type { FormPlugin } from '../../src/state/form/plugin.js';
import { RenderTree } from './render-tree.js';
import { StructureEdits } from './structure-edits.js';
import { FoldedFields } from './folded-fields.js';
import { MapKeys } from './map-keys.js';
import { CustomControls } from './custom-controls.js';
import type { RenderNode } from './render-node.js';
import { shapeChangeWrites, needsNewShape } from './shape-changes.js';
import { Uploads } from './uploads.js';

/** The form plugin of a `<model-form>`. It keeps the render tree in step with edits. */
export class ModelFormController implements FormPlugin, ModelView {
  readonly customControls = new CustomControls();
  readonly edits: StructureEdits;
  readonly foldedFields: FoldedFields;
  readonly mapKeys: MapKeys;
  readonly uploads: Uploads;
  readonly render: () => void;
  readonly #form: LiveForm;
  readonly #models: ModelPlugin;
  /** The edited nodes that have changed a schema's shape, with their ancestors. */
  readonly #reshaping = new Set<FormNode>();
  #showsUnlisted = false;

  /** `render` renders the element at once. */
  constructor(form: LiveForm, render: () => void) {
    const { binding, scope } = form.state;
    this.render = render;
    this.#form = form;
    this.#models = form.use(ModelPlugin);
    this.#models.view = this;
    this.edits = new StructureEdits(form);
    this.foldedFields = new FoldedFields(form, () => this.#tree);
    this.mapKeys = new MapKeys(this.edits, () => binding.updatePage());
    this.uploads = new Uploads(
      () => scope.scheduler.structureChanged(),
      (memory, value) => {
        const renderNode = this.renderNodes.find((each) => each.memory === memory);
        if (renderNode) this.edits.set(renderNode, value);
      },
    );
  }

  /** All nodes, the root first. Empty if there is no model that can be rendered. */
  get renderNodes(): readonly RenderNode[] {
    return this.#tree?.nodes ?? [];
  }

  get #tree(): RenderTree | undefined {
    return this.#models.tree as RenderTree | undefined;
  }

  createTree(definition: Definition, tagged: TagListener): RenderTree {
    const tree = new RenderTree(definition, this.#form.state.record, tagged);
    tree.hasCustomControl = (path) => !!this.customControls.makerFor(path);
    tree.showsUnlisted = this.#showsUnlisted;
    return tree;
  }

  showUnlisted(isShown: boolean): void {
    if (isShown === this.#showsUnlisted) return;
    this.#showsUnlisted = isShown;
    if (!this.#tree) return;
    this.#tree.showsUnlisted = isShown;
    this.#form.state.binding.updatePage();
  }

  /** Whether the form folds away the optional fields that its record lacks. */
  get isLarge(): boolean {
    return !!this.#tree?.isLarge;
  }

  get isDense(): boolean {
    return !!this.#tree?.isDense;
  }

  /** Called before the app changes the data, since the new data may match other variants. */
  markVariantsStale(): void {
    for (const { memory } of this.renderNodes) {
      if (memory) memory.isStale = true;
    }
  }

  /** Called before a draft writes to these nodes. Its values then pick the variants around them. */
  forgetVariants(written: readonly FormNode[]): void {
    const { root } = this.#form.state.record;
    for (const node of [root, ...written.flatMap((each) => each.selfAndAncestors)]) {
      this.#tree?.renderNodeAt(node)?.memory?.chosenVariants.clear();
    }
  }

  /** Called before a draft enters text at a node that has no field. */
  openField({ keys }: FormNode): void {
    if (this.isLarge) this.foldedFields.open(keys);
  }

  reset(): void {
    this.#tree?.reset();
    this.uploads.reset();
    this.#reshaping.clear();
  }

  valueChanged({ node }: Member, isEdit: boolean): void {
    if (!isEdit || !node) return;
    const around = [this.#form.state.record.root, ...node.selfAndAncestors.reverse()];
    if (!around.some((each) => needsNewShape(this.#tree?.renderNodeAt(each)))) return;
    for (const each of around) this.#reshaping.add(each);
    // This defers the render until the field has finished its own update.
    this.#form.state.scope.scheduler.structureChanged();
  }

  beforeRules(): void {
    const renderNodes = [...this.#reshaping].flatMap(
      (node) => this.#tree?.renderNodeAt(node) ?? [],
    );
    this.#reshaping.clear();
    const { binding, record } = this.#form.state;
    if (renderNodes.length > 0) binding.write(shapeChangeWrites(renderNodes, record.baseline));
  }

  updated(): void {
    this.foldedFields.openErrors();
  }

  rules(): readonly Rule[] {
    return [...this.mapKeys.rules(this.renderNodes), ...this.uploads.rules()];
  }
}
