import type { LiveForm } from '../../src/form/live-form.js';
import type { Definition } from '../../src/model/definition.js';
import type { Rule } from '../../src/rules/rule.js';
import type { TagListener } from '../../src/state/form/model/model-tree.js';
import { Models, type ModelView } from '../../src/state/form/model/models.js';
import type { FormNode, Member } from '../../src/state/form/node.js';
import type { FormPlugin } from '../../src/state/form/plugin.js';
import { DrawnTree } from './drawn-tree.js';
import { Edits } from './edits.js';
import { MapKeys } from './map-keys.js';
import { OwnControls } from './own-controls.js';
import type { Place } from './place.js';
import { followShapes, hasOtherShape } from './shape-changes.js';
import { Uploads } from './uploads.js';

/** The plugin of a `<model-form>`. It keeps the tree that the element draws in step with edits. */
export class ModelFormController implements FormPlugin, ModelView {
  readonly ownControls = new OwnControls();
  readonly edits: Edits;
  readonly mapKeys: MapKeys;
  readonly uploads: Uploads;
  readonly draw: () => void;
  readonly #form: LiveForm;
  readonly #models: Models;
  /** The nodes around the edits that have changed a schema's shape. */
  readonly #reshaping = new Set<FormNode>();

  /** `draw` renders the element at once. */
  constructor(form: LiveForm, draw: () => void) {
    const { binding, scope } = form.state;
    this.draw = draw;
    this.#form = form;
    this.#models = form.use(Models);
    this.#models.view = this;
    this.edits = new Edits(form);
    this.mapKeys = new MapKeys(this.edits, () => binding.updatePage());
    this.uploads = new Uploads(
      () => scope.settler.reshape(),
      (memory, value) => {
        const place = this.places.find((each) => each.memory === memory);
        if (place) this.edits.set(place, value);
      },
    );
  }

  /** The first is that of the whole record. There is none without a model that can be drawn. */
  get places(): readonly Place[] {
    return this.#tree?.places ?? [];
  }

  get #tree(): DrawnTree | undefined {
    return this.#models.tree as DrawnTree | undefined;
  }

  createTree(definition: Definition, tagged: TagListener): DrawnTree {
    const tree = new DrawnTree(definition, this.#form.state.record, tagged);
    tree.hasOwnControl = (path) => !!this.ownControls.makerFor(path);
    return tree;
  }

  /** Code is about to change the data, which may then be of other variants. */
  outdate(): void {
    for (const { memory } of this.places) {
      if (memory) memory.isStale = true;
    }
  }

  reset(): void {
    for (const place of this.places) place.memory = undefined;
    this.uploads.reset();
    this.#reshaping.clear();
  }

  valueChanged({ node }: Member, isEdit: boolean): void {
    if (!isEdit || !node) return;
    const around = [this.#form.state.record.root, ...node.lineage.reverse()];
    if (!around.some((each) => hasOtherShape(this.#tree?.placeAt(each)))) return;
    for (const each of around) this.#reshaping.add(each);
    // This puts the drawing off until the field has finished its own update.
    this.#form.state.scope.settler.reshape();
  }

  beforeRules(): void {
    const places = [...this.#reshaping].flatMap((node) => this.#tree?.placeAt(node) ?? []);
    this.#reshaping.clear();
    if (places.length > 0) this.#form.state.binding.write(followShapes(places));
  }

  rules(): readonly Rule[] {
    return [...this.mapKeys.rules(this.places), ...this.uploads.rules()];
  }
}
