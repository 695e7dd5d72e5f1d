import { expect, nextFrame } from '@open-wc/testing';
import { fromJsonSchema } from '../../entries/index.js';
import { mount, part, press } from '../support/user.js';

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const string = { type: 'string' };
const pet = (key) => ({ type: 'object', properties: { kind: string, [key]: string } });
const [Cat, Dog] = [pet('purr'), pet('bark')];
const discriminator = { propertyName: 'kind', mapping: { cat: 'Cat', dog: ref('Dog').$ref } };

describe('<model-form> with a discriminator', () => {
  for (const [style, schemas] of Object.entries({
    oneOf: { Cat, Dog, Pet: { oneOf: [ref('Cat'), ref('Dog')], discriminator } },
    anyOf: { Cat, Dog, Pet: { anyOf: [ref('Cat'), ref('Dog')], discriminator } },
    'a parent': {
      Cat: { allOf: [ref('Pet'), Cat] },
      Dog: { allOf: [ref('Pet'), Dog] },
      Pet: { ...pet('name'), discriminator },
    },
  })) {
    it(`starts on the tag's variant in ${style}, and a switch writes the tag`, async () => {
      const { v } = await mount('<model-form id="v"></model-form>');
      const document = { openapi: '3.0.3', components: { schemas } };
      v.model = fromJsonSchema({ properties: { pet: ref('Pet') } }, { document });
      v.data = { pet: { kind: 'dog' } };
      await v.updateComplete;
      const drawn = () => ['purr', 'bark'].filter((key) => part(v, `field-${key}`));
      expect([drawn(), await v.validate(), v.data.pet]).to.eql([['bark'], true, { kind: 'dog' }]);
      const select = v.shadowRoot.querySelector('select');
      expect(select.value).not.to.equal('');
      select.focus();
      await press('c');
      await nextFrame();
      expect([drawn(), await v.validate(), v.data.pet]).to.eql([['purr'], true, { kind: 'cat' }]);
    });
  }
});
