// Turns a part of a model into the options of the field that holds it.
import { BooleanDefinition, ChoiceDefinition } from '../../../model/choice.js';
import type { Definition } from '../../../model/definition.js';
import { FileDefinition } from '../../../model/file.js';
import { ListDefinition } from '../../../model/list.js';
import { isEmpty } from '../../../model/object.js';
import { formatPath, getAt, joinPath, type Key } from '../../../model/path.js';
import { ValueDefinition } from '../../../model/value.js';
import { parseYesNo } from '../../../model/yes-no.js';
import { andThen, toRuleFailure, type Rule, type RuleContext } from '../../../rules/rule.js';
import type { FieldType } from '../../../types/field-type.js';
import type { ValueMapping, StateOptions } from '../../field/options.js';
import { mappingWith } from './value-mapping.js';
import { optionalGroupOf, type ModelNode } from './model-tree.js';
import { validatePart, rebase, type Failures } from './nested-rules.js';

/** A ticked checkbox gives its `value`, which may be any text. */
const BOOLEAN_TYPE: FieldType = {
  parse: (text) => text,
  typed: (text) => parseYesNo(text) ?? true,
};

/** For a pair of radios or a select, where "false" is a filled-in value and passes `required`. */
const mustBeTrue: Rule = (value) => value === true || toRuleFailure({ code: 'required' });

/** In an optional group, a field is required only once another field has been filled in. */
const requiredInOptionalGroup = (group: readonly Key[]): Rule => ({
  whenEmpty: true,
  check: (value, { data }) =>
    !isEmpty(value) || isEmpty(getAt(data, group)) || toRuleFailure({ code: 'required' }),
});

function typeOfChoice(definition: ChoiceDefinition): FieldType {
  const typed = (text: string): unknown => definition.fromText(text);
  const parse = (text: string): string | undefined =>
    typed(text) === undefined ? undefined : text;
  return { parse, typed, key: 'type.choice' };
}

const choicesByDefinition = new WeakMap<Definition, StateOptions['choices']>();

function choicesOf(choice: ChoiceDefinition): StateOptions['choices'] {
  if (!choicesByDefinition.has(choice)) {
    const choices = choice.values.map(
      (each) => [choice.textOf(each), choice.labelOf(each)] as const,
    );
    choicesByDefinition.set(choice, choices);
  }
  return choicesByDefinition.get(choice);
}

/** Returns the options with which the field parses its text. */
function parseOptionsOf(shape: Definition): StateOptions {
  if (shape instanceof BooleanDefinition) return { type: BOOLEAN_TYPE };
  if (shape instanceof ChoiceDefinition) {
    return { type: typeOfChoice(shape), choices: choicesOf(shape) };
  }
  const choice = shape instanceof ListDefinition && shape.item.shapeFor(undefined);
  if (!(choice instanceof ChoiceDefinition)) return {};
  return { parseItem: (text) => choice.fromText(text) ?? text, choices: choicesOf(choice) };
}

function mappingOf(shape: Definition, keys: readonly Key[], isEntry?: boolean): ValueMapping {
  const { schemaInfo, required, initial } = shape.options;
  const keepsKey = isEntry || (required && typeof keys.at(-1) === 'number');
  const { chosenType, optionalBoolean, codec, nullable, allowsEmptyText } = schemaInfo!;
  if (chosenType && chosenType !== 'any') {
    // A schema with no type allows null, but emptied text must not turn into another type.
    const blank = chosenType === 'string' ? '' : null;
    return mappingWith(keepsKey || required ? blank : undefined, codec, chosenType === 'boolean');
  }
  const blank = isEntry && allowsEmptyText ? '' : null;
  const storesFalse =
    optionalBoolean?.storesFalse ?? (shape instanceof BooleanDefinition && initial === true);
  return mappingWith(nullable || keepsKey ? blank : undefined, codec, storesFalse);
}

/** Validates a part that one field holds whole, as a group of checkboxes holds a list. */
function wholeValueRule(shape: Definition, keys: readonly Key[], locale: () => string): Rule {
  const check = (value: unknown, context: RuleContext): Failures => {
    const failures = validatePart(shape, keys, value ?? undefined, context, locale());
    return andThen(failures, (all) => all.map((each) => ({ ...each, paths: undefined })));
  };
  return { whenEmpty: true, check };
}

export function optionsFor(modelNode: ModelNode, locale: () => string): StateOptions {
  const { shape, isEntry } = modelNode;
  const { keys } = modelNode.node;
  const group = optionalGroupOf(modelNode)?.keys;
  const {
    schemaInfo,
    rules: own = [],
    equals,
    required: isDeclaredRequired,
    ...options
  } = (shape as ValueDefinition).options;
  const base = formatPath(keys.slice(0, -1));
  const given = shape instanceof ValueDefinition ? shape.rules : own;
  const rules = given.map((rule) => (base ? rebase(rule, base) : rule));
  const required = !!isDeclaredRequired && !group;
  const common = { ...options, ...parseOptionsOf(shape), rules };

  if (schemaInfo) {
    // In JSON Schema, `required` only demands the key, so null, false or an empty list passes.
    const takesEmpty =
      schemaInfo.nullable ||
      isEntry ||
      shape instanceof BooleanDefinition ||
      shape instanceof ListDefinition;
    return {
      ...common,
      showsRequired: required && !takesEmpty,
      mapping: mappingOf(shape, keys, isEntry),
    };
  }
  if (isDeclaredRequired && group) rules.push(requiredInOptionalGroup(group));
  if (required && shape instanceof BooleanDefinition) rules.push(mustBeTrue);
  const isSingle = [ValueDefinition, FileDefinition, BooleanDefinition, ChoiceDefinition].some(
    (kind) => shape instanceof kind,
  );
  if (!isSingle) return { ...common, required, rules: [wholeValueRule(shape, keys, locale)] };
  return { ...common, required, equals: equals && joinPath(base, equals) };
}
