import { BooleanDefinition, ChoiceDefinition } from '../model/choice.js';
import type { Definition } from '../model/definition.js';
import { FileDefinition } from '../model/file.js';
import { ListDefinition } from '../model/list.js';
import { isAddedToSchema, ObjectDefinition } from '../model/object.js';
import { childPath } from '../model/path.js';
import { ValueDefinition } from '../model/value.js';
import { toRuleObject, type Rule } from '../rules/rule.js';
import { withoutUndefined, type JsonSchema, type SchemaNode } from './schema-node.js';
import { NodeWriter } from './write-node.js';
import { describeValue, type SchemaAndExtension, type ReportLoss } from './write-value.js';

const DIALECTS = {
  'draft-2020-12': 'https://json-schema.org/draft/2020-12/schema',
  'draft-07': 'http://json-schema.org/draft-07/schema#',
  'openapi-3.0': undefined,
};

export type JsonSchemaTarget = keyof typeof DIALECTS;

/** A rule that standard JSON Schema cannot express, so other validators will not enforce it. */
export interface Loss {
  /** The field's path, such as `lines[].qty`. `[]` stands for each item of a list. */
  path: string;
  /** The name of the option or of the rule function, such as `min`. */
  rule: string;
}

export interface ToJsonSchemaOptions {
  /** The dialect to write. The default is `draft-2020-12`. */
  target?: JsonSchemaTarget;
  /**
   * Is called for each rule that the standard keywords cannot express. The schema's `$comment`
   * (`x-comment` in OpenAPI) lists these rules too.
   */
  onLoss?: (loss: Loss) => void;
  /** Set to `false` to leave out `x-field`, which lets `fromJsonSchema` restore a field exactly. */
  extensions?: boolean;
}

/** Whether the value may be missing. A missing list or group is validated as an empty one. */
function mayBeMissing(definition: Definition): boolean {
  const { required, schemaInfo, when } = definition.options;
  if (when) return true;
  if (schemaInfo || required) return !required;
  if (definition instanceof ListDefinition) return !definition.options.minItems;
  if (!(definition instanceof ObjectDefinition) || definition.options.optional) return true;
  return Object.values(definition.fields).every(mayBeMissing);
}

function acceptsNull(definition: Definition, path: string): boolean {
  const isRecordOrRow = !path || path.endsWith(']');
  const mustBePresent =
    isRecordOrRow && definition instanceof ObjectDefinition && !definition.options.optional;
  return !mustBePresent && mayBeMissing(definition);
}

const commonTypeOf = (values: unknown[]): string | undefined =>
  ['string', 'number'].find((type) => values.every((value) => typeof value === type));

function ruleName(rule: Rule): string {
  const { name } = toRuleObject(rule).check;
  return name && name !== 'check' ? name : 'custom';
}

class DefinitionWriter {
  readonly losses: string[] = [];
  readonly nodes: NodeWriter;
  readonly #options: ToJsonSchemaOptions;

  constructor(options: ToJsonSchemaOptions) {
    this.#options = options;
    this.nodes = new NodeWriter(options.target!);
  }

  describe(definition: Definition, path: string): JsonSchema {
    const { label, hint, initial, rules = [], schemaInfo, readOnly, when } = definition.options;
    const { section, span } = definition.options;
    const { onLoss, extensions = true } = this.#options;
    const reportLoss: ReportLoss = (rule) => {
      this.losses.push(`${path || 'the object'}: ${rule}`);
      onLoss?.({ path, rule });
    };
    const [schema, extension] = schemaInfo
      ? [this.#describeImported(definition, path), {}]
      : this.#describeByKind(definition, path, reportLoss);
    for (const rule of rules) reportLoss(ruleName(rule));
    if (when) reportLoss('when');
    if (schemaInfo) return schema;
    if (acceptsNull(definition, path)) this.#allowNull(schema);
    return withoutUndefined({
      title: label,
      description: hint,
      ...schema,
      default: initial,
      readOnly,
      'x-field': extensions ? withoutUndefined({ ...extension, section, span }) : undefined,
    });
  }

  #describeByKind(
    definition: Definition,
    path: string,
    reportLoss: ReportLoss,
  ): SchemaAndExtension {
    if (definition instanceof ValueDefinition) return describeValue(definition, reportLoss);
    if (definition instanceof ListDefinition) return this.#describeList(definition, path);
    if (definition instanceof ObjectDefinition) return this.#describeObject(definition, path);
    if (definition instanceof ChoiceDefinition) {
      return [
        { enum: [...definition.values] },
        withoutUndefined({ labels: definition.options.labels }),
      ];
    }
    if (definition instanceof BooleanDefinition) {
      return [{ type: 'boolean', ...(definition.options.required && { enum: [true] }) }, {}];
    }
    if (definition instanceof FileDefinition) {
      const { accept, maxSize } = definition.options;
      for (const name of Object.keys(withoutUndefined({ accept, maxSize }))) reportLoss(name);
      return [
        { type: 'string', format: 'binary' },
        withoutUndefined({ type: 'file', accept, maxSize }),
      ];
    }
    reportLoss('$ref');
    return [{}, {}];
  }

  #describeList({ item, options }: ListDefinition, path: string): SchemaAndExtension {
    const { required, maxItems } = options;
    const minItems = options.minItems ?? (required ? 1 : undefined);
    const items = this.describe(item, `${path}[]`);
    return [{ type: 'array', items, minItems, maxItems }, { required: !!required }];
  }

  #describeObject(
    { fields, options: { optional } }: ObjectDefinition,
    path: string,
  ): SchemaAndExtension {
    const entries = Object.entries(fields);
    const requiredKeys = entries.filter(([, field]) => !mayBeMissing(field)).map(([name]) => name);
    const properties = entries.map(
      ([name, field]) => [name, this.describe(field, childPath(path, name))] as const,
    );
    const schema = {
      type: 'object',
      properties: Object.fromEntries(properties),
      required: requiredKeys.length > 0 ? requiredKeys : undefined,
    };
    return [schema, withoutUndefined({ optional })];
  }

  /** Writes a definition from `fromJsonSchema` back as it was, plus the fields from `extend`. */
  #describeImported(definition: Definition, path: string): JsonSchema {
    const object = definition instanceof ObjectDefinition ? definition : undefined;
    const whole = object?.options.wholeSchema ?? definition;
    const schemas = (whole as Definition & { nodes: SchemaNode[] }).nodes.map((node) =>
      this.nodes.writeInline(node),
    );
    const schema = schemas.length > 1 ? { allOf: schemas } : (schemas[0] ?? {});
    for (const [key, field] of Object.entries(object?.fields ?? {})) {
      if (!isAddedToSchema(field)) continue;
      const others = ((schema.required ?? []) as string[]).filter((name) => name !== key);
      schema.properties = {
        ...(schema.properties as object),
        [key]: this.describe(field, childPath(path, key)),
      };
      schema.required = mayBeMissing(field) ? others : [...others, key];
    }
    return schema;
  }

  #allowNull(schema: JsonSchema): void {
    const listed = schema.enum as unknown[] | undefined;
    if (this.#options.target === 'openapi-3.0') {
      // `nullable` counts only beside a `type`. A schema without a type allows null as it is.
      const type = schema.type ?? (listed && commonTypeOf(listed));
      if (type) Object.assign(schema, { type, nullable: true });
    } else if (schema.type) schema.type = [schema.type, 'null'];
    listed?.push(null);
  }
}

/** Converts a model to JSON Schema. `onLoss` reports the rules that the schema cannot express. */
export function toJsonSchema(
  model: Definition,
  { target = 'draft-2020-12', onLoss, extensions = true }: ToJsonSchemaOptions = {},
): JsonSchema {
  if (!Object.hasOwn(DIALECTS, target)) {
    throw new RangeError(`JSON Schema: the target "${target}" is not supported.`);
  }
  const writer = new DefinitionWriter({ target, onLoss, extensions });
  const schema = writer.describe(model, '');
  const { losses } = writer;
  const { shared, sharedKeyword } = writer.nodes;
  const comment = losses.length > 0 ? `Not carried: ${losses.join('; ')}.` : undefined;
  return withoutUndefined({
    $schema: DIALECTS[target],
    ...schema,
    [sharedKeyword]: Object.keys(shared).length > 0 ? shared : undefined,
    [target === 'openapi-3.0' ? 'x-comment' : '$comment']: comment,
  });
}
