import { announce } from '../../src/dom/announce.js';
import type { LiveForm } from '../../src/form/live-form.js';
import type { MessageKey } from '../../src/messages/catalog.js';
import { phrase } from '../../src/messages/say.js';
import type { Definition } from '../../src/model/definition.js';
import { canonicalPath, isWithin, lineage, type Key } from '../../src/model/path.js';
import type { Rule } from '../../src/rules/rule.js';
import type { FormPlugin } from '../../src/state/form/plugin.js';
import type { Member } from '../../src/state/form/node.js';
import type { Canvas, ControlMaker } from './canvas.js';
import { drawControl } from './draw-control.js';
import { drawPlace } from './draw-groups.js';
import { Edits } from './edits.js';
import { MapKeys } from './map-keys.js';
import { OwnControls } from './own-controls.js';
import type { Place } from './place.js';
import { Planner } from './planner.js';
import { Tables } from './tables.js';
import { Uploads } from './uploads.js';

/** Conditions that bring and take each other's fields would never come to rest. */
const MOST_ROUNDS = 10;

export interface DraftingHost {
  readonly form: LiveForm;
  readonly root: () => ParentNode;
  /** Draws at once. */
  readonly redraw: () => void;
}

export interface Look {
  editing: boolean;
  tagPrefix: string;
  controls?: Record<string, ControlMaker>;
}

/**
 * What a `<model-form>` keeps between its drawings. As a part of the form, it knows when one is
 * due.
 */
export class Drafting implements FormPlugin {
  readonly tables: Tables;
  readonly planner: Planner;
  readonly #host: DraftingHost;
  readonly #ownControls = new OwnControls();
  readonly #edits: Edits;
  readonly #mapKeys: MapKeys;
  readonly #uploads: Uploads;
  #whole?: Place;
  #shapesBefore = new Map<string, Definition>();
  /** The fields that stay were set up before the new model had been drawn. */
  #renewsAll = false;
  /** The paths around the values that have been written since the last drawing. */
  readonly #written = new Set<string>();

  constructor(host: DraftingHost) {
    const { form, root, redraw } = host;
    const rulesChanged = (): void => {
      redraw();
      form.state.scope.settler.reshape();
    };
    this.#host = host;
    this.tables = new Tables({
      form,
      root,
      announce: (key, index) => announce(form.host, this.phrase(key, index + 1)),
    });
    this.planner = new Planner({
      tables: this.tables,
      drawn: form.state.setup.drawn,
      hasOwnControl: (path) => !!this.#ownControls.makerFor(path),
      rowName: (index) => this.phrase('ui.row', index + 1),
    });
    this.#edits = new Edits({
      form,
      redraw,
      focusWithin: (path) => this.focusWithin(path),
      wrote: (keys) => this.#noteWrite(keys),
    });
    this.#mapKeys = new MapKeys(this.#edits, rulesChanged);
    this.#uploads = new Uploads({
      changed: rulesChanged,
      store: (id, value) => this.#store(id, value),
    });
  }

  phrase(key: MessageKey, row?: number): string {
    const { locale, messages } = this.#host.form.state.scope;
    return phrase(key, locale, messages, { row });
  }

  start(definition: Definition, { editing, tagPrefix, controls }: Look): [Canvas, Place] {
    const { scope, verdict, binding, setup } = this.#host.form.state;
    const { drawn } = setup;
    const ownControls = this.#ownControls;
    this.#shapesBefore = new Map(drawn);
    ownControls.startDrawing(controls);
    this.#mapKeys.startDrawing();
    this.#whole = this.planner.plan(definition, binding.data);
    const canvas: Canvas = {
      editing,
      locale: scope.locale,
      errors: verdict.shownOwn,
      edits: this.#edits,
      mapKeys: this.#mapKeys,
      uploads: this.#uploads,
      phrase: (key, row) => this.phrase(key, row),
      control(place) {
        const maker = ownControls.makerFor(place.path);
        return maker ? ownControls.draw(place, maker) : drawControl(place, tagPrefix);
      },
      draw(place, inCell) {
        return drawPlace(this, place, inCell);
      },
    };
    return [canvas, this.#whole];
  }

  /** Tells the fields that have stayed, but stand for something else now. */
  finish(): void {
    const { scope, setup } = this.#host.form.state;
    const { drawn } = setup;
    const changed = [...drawn].filter(
      ([path, shape]) => this.#renewsAll || (this.#shapesBefore.get(path) ?? shape) !== shape,
    );
    this.#renewsAll = false;
    if (changed.length === 0) return;
    scope.settler.batch(() => {
      for (const [path] of changed) scope.members.at(path).forEach((member) => setup.renew(member));
      scope.watchers.outdate(['']);
    });
  }

  focusWithin(path: string): void {
    const { form, root } = this.#host;
    const first = form.firstField(
      ({ state }) => isWithin(state.path, path) && !state.status.barred,
    );
    const own = root().querySelector<HTMLElement>(
      `:is(select, button)[data-for="${CSS.escape(path)}"]`,
    );
    (own?.localName === 'select' ? own : (first?.host ?? own))?.focus();
  }

  recordChanged(): void {
    this.#host.redraw();
  }

  valueChanged({ node }: Member, isEdit: boolean): void {
    if (isEdit && node) this.#noteWrite(node.keys);
  }

  rules(): readonly Rule[] {
    return [...this.#mapKeys.rules(), ...this.#uploads.rules()];
  }

  modelReplaced(): void {
    this.reset();
    this.#host.form.state.setup.drawn.clear();
    this.#renewsAll = !!this.#whole;
  }

  reset(): void {
    this.planner.forget();
    this.#uploads.restarted();
    this.#written.clear();
  }

  #noteWrite(keys: readonly Key[]): void {
    if (this.planner.dynamic.size === 0) return;
    // The field that is being written must not be redrawn in the middle of its own update.
    if (this.#written.size === 0) queueMicrotask(() => this.#followWrites());
    for (const path of ['', ...lineage(keys).reverse()]) this.#written.add(canonicalPath(path));
  }

  #followWrites(): void {
    const paths = [...this.#written];
    this.#written.clear();
    const reshapes = (path: string): boolean => {
      const place = this.planner.dynamic.get(path);
      return !!place && this.#edits.follow(place);
    };
    for (let round = 0; round < MOST_ROUNDS; round++) {
      if (!paths.some(reshapes)) return;
    }
  }

  #store(id: string, value: unknown): void {
    const places = this.#whole ? [this.#whole] : [];
    for (const { parts, rows, entries } of places) {
      places.push(...parts, ...(rows?.places ?? []), ...(entries?.map(([, place]) => place) ?? []));
    }
    const place = places.find((each) => each.id === id);
    if (place) this.#edits.set(place, value);
    else this.#host.form.state.scope.settler.reshape();
  }
}
