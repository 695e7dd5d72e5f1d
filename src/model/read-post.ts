// Converts a form post to data in the shape of a model. For input of the wrong shape, these
// functions return a value of the wrong type, so that the validation reports an error there.
import { readText, readValue, typeProblem } from '../rules/reading.js';
import type { Spec } from '../rules/spec.js';
import type { Spelling } from './add-ons.js';
import { BooleanDefinition, ChoiceDefinition } from './choice.js';
import type { Definition } from './definition.js';
import { isPost } from './detect-post.js';
import { FileDefinition, isEmptyUpload } from './file.js';
import { ListDefinition, postedIndexes } from './list.js';
import { ObjectDefinition } from './object.js';
import { DEPTH_LIMIT, isContainer, ITEM_LIMIT, parsePath, type Container } from './path.js';
import { parsePostedBoolean } from './post-checkbox.js';
import {
  buildPostTree,
  createPostNode,
  entriesOfParsedPost,
  findPostedList,
  findPostedChild,
  postedRowsOf,
  unnumberedRowsOf,
  type PostNode,
} from './post-tree.js';
import { UnreadableValue } from './read-input.js';
import type { ValidationRun } from './validation-run.js';
import { ValueDefinition } from './value.js';

function parseFreeText(text: string, spec: Spec, read: typeof readText): string {
  // A browser posts each line break as two characters.
  const posted = text.replaceAll('\r\n', '\n');
  const parsed = spec.type.parseEntered && read(posted, spec).value;
  return parsed || posted;
}

function toTyped(value: string, spec: Spec): unknown {
  const { type } = spec;
  if (type.typed !== Number) return value;
  const isExact = type.canonical!(`${+value}`) === value;
  return isExact ? +value : new UnreadableValue(typeProblem(spec, { key: 'type.digits' }));
}

function parseFieldText(text: string, spec: Spec, spelling?: Spelling): unknown {
  const { type } = spec;
  const read = spelling === 'canonical' ? readValue : readText;
  if (!type.canonical) return parseFreeText(text, spec, read);
  const { value, problem } = read(text, spec);
  const isCanonical = spelling !== 'text' && type.canonical(text) === text;
  // A field posts 12.5 % as 0.125. Users seldom type a percentage below 1, so a number from -1 to 1
  // is taken as canonical.
  const isPercentFraction = type.key === 'type.percent' && Math.abs(+text) <= 1;
  if (isCanonical && (spelling || !value || isPercentFraction)) return toTyped(text, spec);
  // In German, 1.234 is ambiguous: an element posts it for a fraction, but on a page without
  // scripts the user typed it for 1234.
  const cannotBeCanonical = type.key === 'type.integer' && text.includes('.');
  if (isCanonical && value !== text && !cannotBeCanonical) {
    return new UnreadableValue(typeProblem(spec, { key: 'type.mark', params: { mark: '.' } }));
  }
  if (value) return toTyped(value, spec);
  return problem && new UnreadableValue(problem);
}

interface PostContext {
  locale: string;
  spelling?: Spelling;
  depth: number;
}

function readObject(
  { fields, options }: ObjectDefinition,
  posted: PostNode | undefined,
  context: PostContext,
): unknown {
  if (!posted && options.schemaInfo) return undefined;
  if (context.depth > DEPTH_LIMIT) return posted && {};
  // Text or rows were posted for a group. Returning an array makes that a type error.
  if (posted?.values.some(Boolean) || posted?.unnumbered.length) return [];
  const entries = Object.entries(fields).map(([key, field]) => {
    const find =
      field.shapeFor(undefined) instanceof ListDefinition ? findPostedList : findPostedChild;
    return [key, readNode(field, posted && find(posted, key), context)];
  });
  return Object.fromEntries(entries);
}

/** Whether the segments of a posted name lead from `definition` to a boolean. */
function isBooleanAt(
  definition: Definition | undefined,
  [key, ...rest]: readonly string[],
): boolean {
  const shape = definition?.shapeFor(undefined);
  if (key === undefined) return shape instanceof BooleanDefinition;
  const fields = shape instanceof ObjectDefinition ? Object.entries(shape.fields) : [];
  const [, field] = fields.find(([name]) => name.toLowerCase() === key.toLowerCase()) ?? [];
  return isBooleanAt(field, rest);
}

function readList({ item }: ListDefinition, posted: PostNode, context: PostContext): unknown {
  const keyed = postedRowsOf(posted);
  const unkeyed = posted.values
    .filter((value) => value && !isEmptyUpload(value))
    .map((value) => createPostNode(value));
  const unnumbered = unnumberedRowsOf(posted, (segments) => isBooleanAt(item, segments));
  const rows = [...keyed.map(([, row]) => row), ...unnumbered, ...unkeyed];
  if (rows.length > ITEM_LIMIT) return rows;
  // Names by column, such as lines[qty][], do not say which values make a row, and are an error.
  const row = item.shapeFor(undefined);
  const isByColumn =
    row instanceof ObjectDefinition &&
    keyed.some(([key, { values }]) => values.length > 0 && key in row.fields);
  if (isByColumn) return {};
  const items = rows.map((each) => readNode(item, each, context));
  postedIndexes.set(
    items,
    keyed.map(([key]) => parsePath(key)[0]!),
  );
  return items;
}

function readSingleValue(
  definition: Definition,
  { values, children, unnumbered }: PostNode,
  { locale, spelling }: PostContext,
): unknown {
  const [first] = values;
  // Nested names were posted for a single value. Returning an array makes that a type error.
  if (values.length === 0 && children.size + unnumbered.length > 0) return [];
  if (definition instanceof BooleanDefinition) return parsePostedBoolean(values) ?? values;
  if (!first) return undefined;
  const takesFile = definition instanceof FileDefinition || !!definition.options.schemaInfo;
  if (takesFile && values.length === 1 && first instanceof File) {
    return isEmptyUpload(first) ? undefined : first;
  }
  // An unexpected file, or several values, stay an array, which is a type error.
  if (typeof first !== 'string' || values.length > 1) return values;
  if (definition instanceof ChoiceDefinition) return definition.fromText(first) ?? first;
  if (definition instanceof ValueDefinition) {
    return parseFieldText(first, definition.specFor(locale), spelling);
  }
  return first;
}

/**
 * Reads an object. With a JSON Schema, the values may select another variant or activate more
 * fields, which a second pass then reads.
 */
function readObjectWithVariants(
  given: Definition,
  first: ObjectDefinition,
  posted: PostNode | undefined,
  context: PostContext,
): unknown {
  const value = readObject(first, posted, context);
  const shape = given.shapeFor(value);
  if (shape === first || !(shape instanceof ObjectDefinition) || !isContainer(value)) return value;
  const more = Object.entries(shape.fields).filter(([key]) => !Object.hasOwn(first.fields, key));
  const kept = Object.entries(value).filter(([key]) => Object.hasOwn(shape.fields, key));
  const added = readObject(new ObjectDefinition(Object.fromEntries(more), {}), posted, context);
  return { ...Object.fromEntries(kept), ...(added as object) };
}

function readNode(
  given: Definition,
  posted: PostNode | undefined,
  parentContext: PostContext,
): unknown {
  const definition = given.shapeFor(undefined);
  const context = { ...parentContext, depth: parentContext.depth + 1 };
  if (definition instanceof ObjectDefinition) {
    return readObjectWithVariants(given, definition, posted, context);
  }
  if (definition instanceof ListDefinition) {
    return readList(definition, posted ?? createPostNode(), context);
  }
  return readSingleValue(definition, posted ?? createPostNode(), context);
}

/** Validates a `FormData`, `URLSearchParams`, or a post that a framework has made an object of. */
export function readPost(
  model: Definition,
  post: Container,
  run: ValidationRun,
  spelling?: Spelling,
): unknown {
  const tree = buildPostTree(isPost(post) ? post : entriesOfParsedPost(post));
  if (!tree) {
    return run.fail({ code: 'limit', key: 'maxlength.items', params: { count: ITEM_LIMIT } }, {});
  }
  return model.read(readNode(model, tree, { locale: run.locale, spelling, depth: -1 }), run);
}
