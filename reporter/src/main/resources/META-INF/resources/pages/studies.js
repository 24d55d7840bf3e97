// The list of studies, which can be searched, and from which two may be chosen to compare.
import {json, poll} from './api.js';
import {badge, button, complain, el, field, link, live, note, table, tick} from './dom.js';
import {time} from './words.js';

/** Kept while the tab is open, so that going back finds the list as it was left. */
const filter = {words: '', monitorRuns: false};

function matches({name, state, submitted, id}) {
  const text = `${name} ${state} ${time(submitted)}`.toLowerCase();
  // An id is taken only from its start, or any digit would match.
  return filter.words.toLowerCase().split(/\s+/).every(word => text.includes(word) || (word.length >= 8 && id.startsWith(word)));
}

export async function studies({draw, signal}) {
  let all = [];
  let chosen = [];

  function choose(id, ticked) {
    chosen = ticked ? [...chosen, id].slice(-2) : chosen.filter(each => each !== id);
    show();
  }

  const comparison = ({id, name}) => el('span', {className: 'compare'},
    el('input', {
      type: 'checkbox', id: `compare-${id}`, checked: chosen.includes(id), 'aria-label': `Compare ${name}`,
      onchange: ({target}) => choose(id, target.checked),
    }),
    chosen.includes(id) && (chosen.length === 2
      ? button('Compare', async () => location.hash = `#/compare/${chosen.join('/')}`, 'primary small')
      : el('span', {className: 'note'}, 'Tick another')));

  const list = live(({found}) => found.length === 0 ? null
    : table('Studies', ['Study', 'State', 'Submitted', 'Compare'], found.map(each =>
      [link(each.name, 'studies', each.id), badge(each.state), time(each.submitted), each.state === 'done' && comparison(each)])));
  const count = live(([found, total]) => total === 0
    ? note('There are no studies yet. ', link('Start one', 'new'), '.')
    : found < total && note(`${found} of ${total} shown.`));

  function show() {
    chosen = chosen.filter(id => all.some(each => each.id === id));
    const found = all.filter(matches).map(({id, name, state, submitted}) => ({id, name, state, submitted}));
    count.show([found.length, all.length]);
    list.show({found, chosen});
  }

  async function load() {
    const asked = filter.monitorRuns;
    const latest = await json(['studies'], {signal, query: {monitor_runs: asked}});
    if (asked === filter.monitorRuns) all = latest;
    show();
  }

  const search = el('input', {type: 'search', value: filter.words, placeholder: 'Name, state or date', oninput: () => {
    filter.words = search.value;
    show();
  }});
  const monitorRuns = el('input', {type: 'checkbox', checked: filter.monitorRuns, onchange: () => {
    filter.monitorRuns = monitorRuns.checked;
    load().catch(complain);
  }});
  count.role = 'status';
  list.className = 'studies';
  draw('Studies', el('div', {className: 'row'}, field('Search', search), tick('Show monitors’ runs', monitorRuns)), count, list);
  await poll(signal, load);
}
