// The parts of a schema for a value → a definition to draw. It judges nothing.
import { ChoiceDefinition } from '../../model/choice.js';
import type { Definition, DefinitionOptions, Exactness } from '../../model/definition.js';
import type { ShapeMemory } from '../../model/schema-info.js';
import { ListDefinition } from '../../model/list.js';
import { isMissing } from '../../model/path.js';
import {
  allows,
  closure,
  defined,
  fixedParts,
  idOf,
  isNever,
  isNumeric,
  mayApply,
  nodeForIndex,
  typeOf,
  type JsonType,
  type SchemaNode,
} from '../node.js';
import { asChoices } from './codecs.js';
import { annotation, typesOf } from './keywords.js';
import {
  choiceOf,
  jsonBox,
  leafOf,
  limitsOf,
  listedValues,
  controlStyleFor,
  type Common,
  type ControlStyle,
} from './leaves.js';
import { ObjectShaper, type Define, type Keys } from './objects.js';
import { partsOf, type Parts } from './parts.js';

const MOST_SHAPES = 200;

const HINTS: [JsonType, (keyof SchemaNode)[]][] = [
  ['object', ['properties', 'patternProperties', 'additionalProperties', 'required']],
  ['array', ['items', 'prefixItems']],
  ['string', ['minLength', 'maxLength', 'pattern']],
  ['number', ['minimum', 'maximum', 'multipleOf']],
];

/** Nothing where the value is best typed as JSON. */
function typeToDraw(nodes: SchemaNode[], value: unknown): JsonType | undefined {
  const hinted = HINTS.find(([, keywords]) =>
    nodes.some((node) => keywords.some((keyword) => node[keyword] !== undefined)),
  );
  const types = typesOf(nodes)?.filter((type) => type !== 'null') ?? (hinted ? [hinted[0]] : []);
  const own = types.find((type) => allows([type], typeOf(value)));
  // ASP.NET lets a number come as a string too.
  return own ?? types.find(isNumeric) ?? types[0];
}

export function annotationsOf(nodes: readonly SchemaNode[]): DefinitionOptions {
  const text = (keyword: string): string | undefined => {
    const given = annotation(nodes, keyword);
    return typeof given === 'string' ? given : undefined;
  };
  const all = {
    label: text('title'),
    hint: text('description'),
    initial: annotation(nodes, 'default'),
    readOnly: annotation(nodes, 'readOnly'),
  };
  return defined(all);
}

/**
 * Gives the same definition for as long as the same parts apply, so that a form can tell a change.
 */
export class Shaper {
  readonly #nodes: SchemaNode[];
  readonly #define: Define;
  readonly #options: DefinitionOptions & Exactness;
  readonly #shapes = new Map<string, Definition>();
  #objects?: ObjectShaper;

  constructor(nodes: SchemaNode[], options: DefinitionOptions & Exactness, define: Define) {
    this.#nodes = nodes;
    this.#options = options;
    this.#define = define;
  }

  shapeFor(value: unknown, memory?: ShapeMemory): Definition {
    const parts = partsOf(this.#nodes, value, memory);
    const type = typeToDraw(parts.nodes, value);
    const kind = `${idOf(parts.nodes)} ${type}`;
    const isCollection =
      (type === 'object' || type === 'array') && (isMissing(value) || typeOf(value) === type);
    let look = controlStyleFor(type, parts.nodes, value);
    if (memory?.controlStyle?.kind === kind && look === 'line')
      look = memory.controlStyle.name as ControlStyle;
    if (memory) memory.controlStyle = { kind, name: look };

    if (type === 'object') this.#objects ??= new ObjectShaper(this.#nodes, this.#define);
    const keys =
      type === 'object' && isCollection ? this.#objects!.keysOf(parts, value) : undefined;
    const id = `${kind} ${isCollection || look} ${!!memory} ${JSON.stringify(keys)}`;
    if (this.#shapes.size > MOST_SHAPES) this.#shapes.clear();
    if (!this.#shapes.has(id)) {
      this.#shapes.set(
        id,
        this.#make(parts, type, isCollection ? (keys ?? 'list') : look, !!memory),
      );
    }
    return this.#shapes.get(id)!;
  }

  #make(
    parts: Parts,
    type: JsonType | undefined,
    form: Keys | ControlStyle | 'list',
    isDrawn: boolean,
  ): Definition {
    const { nodes, selectors, isDynamic } = parts;
    const own = this.#options;
    // A variant's title names the variant, not the field.
    const inherited =
      selectors.length > 0
        ? {}
        : annotationsOf(
            closure(this.#nodes, (node) =>
              mayApply(node).filter((each) => nodes.includes(each) && !node.if),
            ),
          );
    const common: Common = {
      ...inherited,
      ...own,
      schemaInfo: { ...own.schemaInfo!, selectors, isDynamic, subschemas: new Set(nodes) },
    };
    const values = listedValues(parts);
    if (values && !(type === 'boolean' && form === 'line')) {
      return choiceOf(values, common, isDrawn);
    }
    if (typeof form === 'object') return this.#objects!.objectOf(parts, form, common);
    if (form === 'list') return this.#listOf(nodes, common, isDrawn);
    if (type === 'object' || type === 'array') return jsonBox(common);
    const limits =
      form === 'line' || form === 'lines' ? limitsOf(fixedParts(...this.#nodes), type) : {};
    return leafOf(type, nodes, { ...common, ...limits }, form, isDrawn);
  }

  #listOf(nodes: SchemaNode[], common: Common, isDrawn: boolean): Definition {
    const at = (index: number): SchemaNode[] =>
      nodes.flatMap((node) => nodeForIndex(node, index) ?? []);
    const length = Math.max(...nodes.map(({ prefixItems }) => prefixItems?.length ?? 0));
    const minItems = Math.max(...nodes.map((node) => node.minItems ?? 0));
    const rest = at(length);
    const hasRest = rest.length > 0 && !rest.some(isNever);
    const most = Math.min(
      ...nodes.map(({ maxItems = Infinity }) => maxItems),
      length > 0 && !hasRest ? length : Infinity,
    );
    if (length > 0) {
      common.schemaInfo.tupleItems = Array.from({ length }, (_, index) =>
        this.#define(at(index), index < minItems),
      );
    }
    const item = this.#define(rest, true);
    const choice =
      isDrawn && length === 0 && item.shapeFor(undefined, { chosenVariants: new Map() });
    if (choice instanceof ChoiceDefinition && choice.options.schemaInfo!.selectors!.length === 0) {
      common.schemaInfo.codec = asChoices(choice);
    }
    return new ListDefinition(item, { ...common, minItems, maxItems: most });
  }
}
