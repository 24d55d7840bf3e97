// Shows the page that the address names. A page is given where to draw, and a signal for when it is left.
import {compare} from './compare.js';
import {complain, el, fill, heading} from './dom.js';
import {newStudy} from './editor.js';
import {monitor} from './monitor.js';
import {editMonitor, newMonitor} from './monitor-editor.js';
import {monitors} from './monitors.js';
import {studies} from './studies.js';
import {study} from './study.js';

/** By the first part of the address and the number of parts after it. */
const PAGES = {
  'studies/0': studies, 'studies/1': study, 'new/0': newStudy, 'compare/2': compare,
  'monitors/0': monitors, 'monitors/1': monitor, 'new-monitor/0': newMonitor, 'edit-monitor/1': editMonitor,
};

const missing = async ({draw}) => draw('No such page');
let leaving;

async function route() {
  const first = !leaving;
  leaving?.abort();
  leaving = new AbortController();
  const {signal} = leaving;
  complain();
  const main = fill(document.querySelector('main'));
  const [name, ...ids] = (location.hash.slice(2) || 'studies').split('/');
  const section = name.endsWith('-monitor') ? 'monitors' : name;
  document.querySelectorAll('nav a').forEach(a => a.ariaCurrent = a.hash === `#/${section}` ? 'page' : null);

  function draw(title, ...children) {
    signal.throwIfAborted();
    document.title = `${title} – Ballast`;
    fill(main, el('div', {}, heading(title), children));
    if (!first) main.querySelector('h1').focus();
  }

  await (PAGES[`${name}/${ids.length}`] ?? missing)({draw, signal}, ...ids.map(decodeURIComponent));
}

addEventListener('hashchange', () => route().catch(complain));
route().catch(complain);
