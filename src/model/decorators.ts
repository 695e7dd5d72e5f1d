import type { Definition } from './definition.js';
import { Model } from './model.js';
import type { ObjectOptions } from './object.js';

// A package entry point defines `Symbol.metadata` if the JavaScript engine lacks it.
const METADATA = (Symbol as { metadata?: symbol }).metadata ?? Symbol.for('Symbol.metadata');

/**
 * The key is a class's metadata object under standard decorators, and its prototype under
 * experimental decorators.
 */
const fieldsByClass = new WeakMap<object, Record<string, Definition>>();

/**
 * Annotates a property or accessor of a view-model class.
 * @example class Person { \@field(text({ required: true })) name = ''; }
 */
export const field =
  (definition: Definition) =>
  (
    target: unknown,
    context: string | symbol | { name: string | symbol; metadata?: object },
    _descriptor?: unknown,
  ): void => {
    const [owner, name] =
      typeof context === 'object' ? [context.metadata, context.name] : [target as object, context];
    if (!owner || typeof name !== 'string') {
      throw new TypeError(
        '@field needs a named property, and a compiler that supports decorator metadata.',
      );
    }
    fieldsByClass.set(owner, { ...fieldsByClass.get(owner), [name]: definition });
  };

type Data<Instance> = {
  [
    Name in keyof Instance as Instance[Name] extends (...all: never[]) => unknown ? never : Name
  ]: Instance[Name];
};

/** Returns a model made from a class's `@field` annotations, including inherited ones. */
export function modelOf<Instance extends object>(
  Class: abstract new (...all: never[]) => Instance,
  options: ObjectOptions<Instance> = {},
): Model<Data<Instance>> {
  let fields: Record<string, Definition> = {};
  for (let each: object | null = Class; each; each = Object.getPrototypeOf(each) as object | null) {
    fields = {
      ...fieldsByClass.get(Reflect.get(each, METADATA) as object),
      ...fieldsByClass.get(Reflect.get(each, 'prototype') as object),
      ...fields,
    };
  }
  if (Object.keys(fields).length === 0) {
    throw new TypeError(`${Class.name} has no @field annotations.`);
  }
  return new Model(fields, options);
}
