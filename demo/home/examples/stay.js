/* global document */
import { date, integer, model, text } from 'validated-elements';

const Stay = model({
  guest: text({ required: true }),
  nights: integer({ min: 1, max: 14, behaviors: 'stepper' }),
  arrival: date({ required: true, behaviors: 'picker' }),
});

const form = document.querySelector('#stay');
form.model = Stay;
form.send = (data) => {
  form.querySelector('output').value = JSON.stringify(data);
};

// On the server:
// const { valid, value, errors } = Stay.validate(body);
