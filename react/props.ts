// The components' prop types, derived from the element classes.
import type { ReactiveElement } from '@lit/reactive-element';
import type { LitElement } from 'lit';
import type { HTMLAttributes, ReactElement, RefAttributes } from 'react';
import type { FieldElement } from '../components/field-element.js';
import type {
  Behavior,
  DataChangedDetail,
  ErrorsChangedDetail,
  InvalidChangedDetail,
} from '../src/field/field.js';
import type { RevealFieldDetail } from '../src/form/error-focus.js';
import type { SavedDetail, SaveFailedDetail, Send } from '../src/form/send.js';
import type { FormBehavior } from '../src/form/form-behavior.js';
import type { Draft } from '../src/model/path-types.js';
import type { StandardSchema } from '../src/model/standard-schema.js';

type IsSame<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

type IsWritable<Of, Key extends keyof Of> = IsSame<Pick<Of, Key>, { -readonly [K in Key]: Of[K] }>;

type Method = (...all: never[]) => unknown;

type InheritedKey = keyof ReactiveElement | keyof LitElement;

/** The writable properties that an element adds to its Lit base class. */
type SettableProperties<Element> = {
  [
    Key in Exclude<keyof Element, InheritedKey> as Element[Key] extends Method
      ? never
      : IsWritable<Element, Key> extends true
        ? Key
        : never
  ]?: Element[Key];
};

type Override<Base, Top> = Omit<Base, keyof Top> & Top;

export type PropsOf<Element, More = object> = RefAttributes<Element> &
  Override<HTMLAttributes<Element>, Override<SettableProperties<Element>, More>>;

export type Handler<Element, Detail> = (
  event: CustomEvent<Detail> & { currentTarget: Element },
) => void;

interface ValidityEvents<Element> {
  onInvalidChanged?: Handler<Element, InvalidChangedDetail>;
  onErrorsChanged?: Handler<Element, ErrorsChangedDetail>;
}

export interface FieldProps<Element extends FieldElement> extends ValidityEvents<Element> {
  behaviors?: string | readonly (Behavior | string)[];
}

export interface TextFieldProps<Element extends FieldElement> extends FieldProps<Element> {
  /** The field's value. The first value given is also the baseline, which a reset restores. */
  value?: string | number | null;
  /** The id of a `<datalist>`. */
  list?: string;
  /** The id of the form that the field belongs to. */
  form?: string;
  autoComplete?: string;
}

/** A schema's input type. A form holds the values from before any transform. */
type InputOf<Schema extends StandardSchema> = NonNullable<Schema['~standard']['types']>['input'];

export type DataOf<Schema, Data> = Schema extends StandardSchema ? InputOf<Schema> : Data;

export interface FormProps<Element, Schema, Data> extends ValidityEvents<Element> {
  behaviors?: string | readonly (FormBehavior | string)[];
  model?: Schema;
  data?: (Schema extends StandardSchema ? Draft<InputOf<Schema>> : Data) | null;
  send?: Send<NoInfer<DataOf<Schema, Data>>>;
  onDataChanged?: Handler<Element, DataChangedDetail>;
  onSaved?: Handler<Element, SavedDetail<NoInfer<DataOf<Schema, Data>>>>;
  onSaveFailed?: Handler<Element, SaveFailedDetail<NoInfer<DataOf<Schema, Data>>>>;
  onRevealField?: Handler<Element, RevealFieldDetail>;
}

/** A form component. The type of the data that `send` gets comes from `model`, or else `data`. */
export type FormComponent<Element, More = object> = <
  Model extends StandardSchema | undefined = undefined,
  Data = Record<string, unknown>,
>(
  props: PropsOf<Element, FormProps<Element, Model, Data> & More>,
) => ReactElement;
