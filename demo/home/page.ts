import './gallery.js';
import './features.js';
import './trial.js';
// These scripts need the elements that the modules above have put into the page.
import './examples/order.js';
import './examples/profile.js';
import './examples/stay.js';
import './examples/search.js';
import './examples/booking.js';
