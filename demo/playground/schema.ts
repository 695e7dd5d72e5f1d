// Draws a pasted JSON Schema with a pasted record.
import { fromJsonSchema, type ValidatedField } from 'validated-elements';
import { DROP_IN, present } from '../specimen.js';

const payment = (title: string, method: string, properties: object): object => ({
  title,
  type: 'object',
  required: ['method', ...Object.keys(properties)],
  properties: { method: { const: method }, ...properties },
});

const SCHEMA = {
  type: 'object',
  required: ['name', 'seats', 'payment'],
  properties: {
    name: { type: 'string', title: 'Name', minLength: 2 },
    seats: { type: 'integer', title: 'Seats', minimum: 1, maximum: 8 },
    payment: {
      title: 'Payment',
      oneOf: [
        payment('Voucher', 'voucher', { code: { type: 'string', pattern: '^[A-Z]{6}$' } }),
        payment('Invoice', 'invoice', { email: { type: 'string', format: 'email' } }),
      ],
    },
    days: { type: 'array', title: 'Days', items: { type: 'string', format: 'date' } },
  },
};
const RECORD = { name: 'Ada', seats: 2, payment: { method: 'invoice', email: 'ada@example.org' } };

const schema = document.querySelector<ValidatedField>('#schema')!;
const record = document.querySelector<ValidatedField>('#record')!;

const inScript = (value: unknown): string => JSON.stringify(value).replaceAll('<', '\\u003c');

function markupFor(parsed: object, data: unknown): string {
  const binding = data === undefined ? '' : `\n  form.data = ${inScript(data)};`;
  return `<model-form></model-form>
<script type="module">
  import { fromJsonSchema } from "${DROP_IN}";
  const form = document.querySelector("model-form");
  form.model = fromJsonSchema(${inScript(parsed)});${binding}
</script>`;
}

function showForm(): void {
  if (schema.invalid || record.invalid) return;
  const parsed = JSON.parse(schema.value) as object;
  const data = record.value.trim() ? (JSON.parse(record.value) as object) : undefined;
  const markup = markupFor(parsed, data);
  const form = document.createElement('model-form');
  form.model = fromJsonSchema(parsed);
  form.data = data;
  present(document.querySelector('#form')!, form, markup);
}

function setUp(field: ValidatedField, sample: object, read: (json: string) => unknown): void {
  function problemWith(json: string): string | undefined {
    try {
      read(json);
      return undefined;
    } catch (error) {
      return (error as Error).message;
    }
  }
  field.rules = [problemWith];
  field.value = JSON.stringify(sample, null, 2);
  field.addEventListener('input', showForm);
}

setUp(schema, SCHEMA, (json) => fromJsonSchema(JSON.parse(json) as object));
setUp(record, RECORD, JSON.parse);
showForm();
