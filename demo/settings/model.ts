import { boolean, choice, email, model, text, type Infer } from 'validated-elements/model';

export const Settings = model({
  name: text({ label: 'Display name', required: true, maxLength: 40 }),
  email: email({ label: 'Email', maxLength: 254 }),
  about: text({ label: 'About you', maxLength: 500 }),
  digest: choice(['daily', 'weekly', 'never'], { label: 'Send me a digest', required: true }),
  isPublic: boolean({ label: 'Show my profile to others' }),
});

export type Settings = Infer<typeof Settings>;
