// The plugins that every released form entry has.
import './conditions.js';
import './models.js';
