import { boolean, date, email, integer, model, text } from 'validated-elements/model';

export const Visit = model({
  name: text({ label: 'Name', required: true, maxLength: 40 }),
  email: email({ label: 'Email', required: true, maxLength: 254 }),
  day: date({ label: 'Day of the visit', required: true }),
  guests: integer({ label: 'Guests', min: 0, max: 5 }),
  tour: boolean({ label: 'Join the guided tour' }),
});
