// Compiled against the packed package. Each `@ts-expect-error` fails the test if its line compiles.
import {
  boolean,
  choice,
  file,
  integer,
  list,
  model,
  sendTo,
  text,
  type Infer,
  type ModelForm,
  type ValidatedForm,
} from 'validated-elements';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const same = <A, B>(verdict: Same<A, B>) => verdict;
const isType =
  <B>() =>
  <A>(value: A, verdict: Same<A, B>) => [value, verdict];

interface Order {
  title: string;
  due?: Date;
  tags: string[];
  size: [number, string];
  address: { town: string } | null;
  pay: { kind: 'card'; card: string } | { kind: 'iban'; iban: string };
  lines: { qty: number; notes: string[] }[];
  extras: Record<string, number>;
  parent?: Order;
}

const form = document.querySelector('validated-form') as ValidatedForm<Order>;
const generated = document.querySelector<ModelForm<Order>>('model-form')!;

same<typeof form.data, Order | undefined>(true);
form.data = { title: null, lines: [{ qty: 1 }] };
// @ts-expect-error -- the key is misspelt
form.data = { titel: 'a' };
// @ts-expect-error -- the value has the wrong type
form.load({ lines: [{ qty: '1' }] });

form.send = sendTo('/orders');
form.send = (data, { idempotencyKey }) => data.lines[0]!.qty.toFixed() + idempotencyKey.length;
// @ts-expect-error -- the key is misspelt
form.send = (data) => data.titel;

form.addEventListener('saved', ({ detail }) => isType<Order>()(detail.data, true));
form.addEventListener('save-failed', ({ detail }) => isType<Order>()(detail.data, true));
form.addEventListener('invalid-changed', ({ detail }) => isType<boolean>()(detail.value, true));
form.addEventListener('click', ({ clientX }) => clientX);
form.addEventListener('my-event', (event) => event.type);
generated.addEventListener(
  'save',
  ({ detail }) => detail.data.title.length + detail.changes.length,
);
// @ts-expect-error -- the key is misspelt
generated.addEventListener('cancel', ({ detail }) => detail.data.titel);

declare const index: number;
declare const anyPath: string;
form.setValue('title', null);
form.setValue('due', new Date());
form.setValue('tags[1]', 'a');
form.setValue('size[1]', 'a');
form.setValue('address.town', 'Oslo');
form.setValue('pay.iban', 'a');
form.setValue('lines.0.qty', 1);
form.setValue(`lines[${index}].notes[0]`, 'a');
form.setValue('lines[0][qty]', 1);
form.setValue('lines[0]', { qty: 1 });
form.setValue('extras.anything', 1);
form.setValue('parent.parent.parent.parent.parent.parent.parent.lines[0].qty', 1);
form.setValue(anyPath, 1);
// @ts-expect-error -- the key is misspelt
form.setValue('lines[0].qyt', 1);
// @ts-expect-error -- the value has the wrong type
form.setValue('lines[0].qty', '1');
// @ts-expect-error -- a tuple's items have their own types
generated.setValue('size[0]', 'a');
// @ts-expect-error -- a list needs an index
form.setValue('lines.qty', 1);
// @ts-expect-error -- a path does not go into a string
form.setValue('title.length', 1);
// @ts-expect-error -- the key is misspelt, deep down
form.setValue('parent.parent.parent.parent.parent.titel', 'a');

form.getErrors();
form.getErrors('');
form.getErrors('lines[2]');
// @ts-expect-error -- the key is misspelt
form.getErrors('line');

const control = ({ name }: { name: string }) => name;
generated.controls = {
  title: control,
  'lines[].qty': control,
  'lines[0].qty': control,
  'tags[]': control,
};
generated.controls = { 'parent.parent.address.town': ({ label }) => label.length };
// @ts-expect-error -- the key is misspelt
generated.controls = { 'lines[].qyt': control };

// A form without a type takes anything, and fits a typed one.
const untyped = document.querySelector('model-form')!;
same<typeof untyped.data, object | undefined>(true);
untyped.data = { anything: 1 };
untyped.setValue('any.path', Symbol());
untyped.controls = { anything: control };
untyped.addEventListener('saved', ({ detail }) => isType<object>()(detail.data, true));
export const narrowed: ModelForm<Order> = untyped;
export const widened: ValidatedForm = form;

// Forty tables that all refer to each other have far too many paths to list.
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Table = { [Key in `ref${0 | 1 | 2 | 3}${Digit}`]: Table } & { name: string };
declare const large: ModelForm<Table>;
large.setValue('ref01.ref39.ref12.ref20.ref33.ref07.name', 'a');
large.controls = { 'ref01.ref02.name': control };
// @ts-expect-error -- there is no such table
large.setValue('ref01.ref39.ref12.ref20.ref40.name', 'a');

const when = () => true;
export const Conditional = model({
  vat: text({ required: true, when: ({ company }) => company }),
  count: integer({ required: true }),
  flag: boolean({ when }),
  size: choice(['S', 'L'], { required: true, when }),
  scan: file({ required: true, when }),
  notes: list(text({ required: true }), { when }),
  address: model({ town: text({ required: true }) }, { when }),
});
same<
  Infer<typeof Conditional>,
  {
    vat: string | null;
    count: number;
    flag: boolean | null;
    size: 'S' | 'L' | null;
    scan: File | null;
    notes: string[] | null;
    address: { town: string } | null;
  }
>(true);
