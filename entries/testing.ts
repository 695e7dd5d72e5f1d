// Makes the elements work in jsdom and happy-dom. A test imports it before any element.
import { prepareSimulatedDom } from '../src/testing/index.js';

prepareSimulatedDom();
