// One study: its progress while it runs, and then its report and files.
import {download, follow, json, send} from './api.js';
import {badge, button, el, live, note, table} from './dom.js';
import {mix, time} from './words.js';

const ENDED = ['done', 'failed', 'cancelled'];

function progress({stage = 'Waiting its turn', fraction, evaluated = 0, leaders = []} = {}) {
  return [
    el('progress', {'aria-label': 'Progress', ...fraction === undefined ? {} : {value: fraction}}),
    note(`${stage}; ${evaluated.toLocaleString('en')} mixes projected.`),
    leaders.length > 0 && table('Best so far', ['Objective', 'Best mix so far'], leaders.map(each => [each.objective, mix(each.mix)]))];
}

export async function study({draw, signal}, id) {
  const path = ['studies', id];
  const {name, submitted} = await json(path, {signal});
  const cancel = button('Cancel', () => send([...path, 'cancel'], {method: 'POST'}), 'small');
  const erase = button('Delete', async () => {
    if (!confirm(`Delete ${name} and its files?`)) return;
    await send(path, {method: 'DELETE'});
    location.hash = '#/studies';
  }, 'small');
  const downloader = file =>
    Object.assign(button(file, () => download([...path, 'files', file]), 'small download'), {ariaLabel: `Download ${file}`});
  const state = Object.assign(live(word => [badge(word), el('span', {className: 'note'}, ` Submitted ${time(submitted)}`)]), {role: 'status'});
  const controls = live(({ended, files}) =>
    el('p', {className: 'row'}, files.map(downloader), ended ? erase : cancel));
  const body = live(status => ENDED.includes(status.state)
    ? status.failure && el('p', {className: 'alert'}, status.failure.reason)
    : progress(status.place ? {stage: `Waiting its turn, in place ${status.place}`} : status.progress));
  body.className = 'outcome';
  draw(name, el('div', {className: 'toolbar'}, state, controls), body);

  await follow(path, signal, async status => {
    const ended = ENDED.includes(status.state);
    state.show(status.state);
    controls.show({ended, files: status.files});
    body.show(status);
    if (status.state === 'done') {
      const srcdoc = await (await send([...path, 'report'], {signal})).text();
      // Without its origin, the report cannot reach the token.
      body.append(el('iframe', {title: 'Report', sandbox: 'allow-scripts', srcdoc}));
    }
    return ended;
  });
}
