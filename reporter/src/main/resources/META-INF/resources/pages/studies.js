// The list of studies, from which two may be chosen to compare.
import {poll} from './api.js';
import {badge, button, el, link, live, note, table} from './dom.js';
import {time} from './words.js';

export async function studies({draw, signal}) {
  const chosen = new Set();
  const tick = ({id, name}) => el('input', {
    type: 'checkbox', id: `compare-${id}`, checked: chosen.has(id), 'aria-label': `Compare ${name}`,
    onchange: ({target}) => target.checked ? chosen.add(id) : chosen.delete(id),
  });
  const compare = button('Compare the two chosen', async () => {
    if (chosen.size !== 2) throw new Error('Tick exactly two studies that are done.');
    location.hash = `#/compare/${[...chosen].join('/')}`;
  });
  const list = live(all => all.length === 0
    ? note('There are no studies yet. ', link('Start one', 'new'), '.')
    : [table('Studies', ['Study', 'State', 'Compare', 'Submitted'], all.map(each =>
        [link(each.name, 'studies', each.id), badge(each.state), each.state === 'done' && tick(each), time(each.submitted)])),
      el('p', {}, compare)]);
  draw('Studies', list);
  await poll(['studies'], signal, all => list.show(all.map(({progress, ...steady}) => steady)));
}
