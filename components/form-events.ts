// Types the listeners of a form's events by the type of its data.
import type { SavedDetail, SaveFailedDetail } from '../src/form/send.js';
import type { IfTyped } from '../src/model/path-types.js';
import type { Change } from '../src/state/form/changes.js';

export interface SaveDetail {
  data: object;
  changes: Change[];
}

/** The default for a form's type parameter. A typed form and an untyped one fit each other. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- an app names the type of its data
export type AnyData = any;

/** The type of a form's data. It is `object` unless the app names another. */
export type DataOf<Data> = IfTyped<Data, Data, object>;

export interface FormEventMap<Data> extends Omit<HTMLElementEventMap, 'saved' | 'save-failed'> {
  saved: CustomEvent<SavedDetail<DataOf<Data>>>;
  'save-failed': CustomEvent<SaveFailedDetail<DataOf<Data>>>;
}

type SaveEvent<Data> = CustomEvent<Omit<SaveDetail, 'data'> & { data: DataOf<Data> }>;

export interface ModelFormEventMap<Data> extends Omit<FormEventMap<Data>, 'save' | 'cancel'> {
  save: SaveEvent<Data>;
  cancel: IfTyped<Data, SaveEvent<Data>, Event>;
}

export type Listener<Event> = (this: HTMLElement, event: Event) => unknown;
