// One monitor: how it stands, its history, and a form for fresh inputs.
import {follow, json, send} from './api.js';
import {badge, button, complain, el, facts, link, live, note, table} from './dom.js';
import {history} from './history.js';
import {updateForm} from './update.js';
import {loss, mix, percent, setting, time, weight} from './words.js';

const CHANGES_SHOWN = 4;

function standing({state, watch: {objective, limits}, reading, study, alerts, refused, next_run: next}) {
  const within = (figure, limit, format) => limit === undefined ? figure : `${figure} (limit ${format(limit)})`;
  return [
    el('p', {role: 'status'}, badge(state), next && el('span', {className: 'note'}, ` Next scheduled run ${time(next)}`)),
    alerts.map(alert => el('p', {className: 'alert'}, `${alert.message} Since run ${alert.run}.`)),
    refused && el('p', {className: 'alert'}, `An update was refused on ${time(refused.at)}: ${refused.reason}`),
    reading ? facts([
      ['Held', mix(reading.held)],
      ['Optimum', `${mix(reading.optimum.mix, reading.optimum.mix_se)}, for ${objective}`],
      ['Held ruin', within(percent(reading.ruin, reading.ruin_se), limits.ruin, percent)],
      ['Loss', within(`${loss(reading)} against the optimum`, limits.loss, limit => loss({...reading, loss: limit, loss_se: undefined}))],
      ['Drift', weight(reading.drift)],
      ['Report', link('Latest report', 'studies', study)],
    ]) : note('No run is done yet.')];
}

function changed({number, cause: {notes, changes, updates, curves = []}, failure}) {
  const list = lines => el('ul', {}, lines.map(line => el('li', {}, line)));
  const lines = changes.map(({setting: path, from = 'nothing', to = 'nothing'}) => `${path}: ${setting(path, from)} → ${setting(path, to)}`);
  const unchanged = number === 1 ? 'First run' : updates === 0 ? 'On schedule' : 'No change';
  return [
    list([...notes.map(text => el('em', {}, text)), ...curves.map(move => move.summary), ...lines.length > 0 ? lines.slice(0, CHANGES_SHOWN) : [unchanged], ...failure ? [failure.reason] : []]),
    lines.length > CHANGES_SHOWN && el('details', {}, el('summary', {}, `${lines.length - CHANGES_SHOWN} more`), list(lines.slice(CHANGES_SHOWN)))];
}

const runTable = runs => table('Runs', ['Run', 'Started', 'Held ruin', 'Loss', 'Alerts', 'Optimum', 'Inputs that changed'], runs.map(run => [
  run.number, time(run.started),
  run.reading ? percent(run.reading.ruin, run.reading.ruin_se) : badge(run.state),
  loss(run.reading),
  run.alerts.map(alert => el('div', {}, badge(alert.state, `${alert.kind} ${alert.state}`))),
  mix(run.reading?.optimum.mix, run.reading?.optimum.mix_se), changed(run)]));

export async function monitor({draw, signal}, id) {
  const path = ['monitors', id];
  await json(path, {signal});
  const now = live(standing);
  const charts = history(signal);
  const runs = live(runTable);
  let watching;

  function watch() {
    watching = new AbortController();
    const either = AbortSignal.any([signal, watching.signal]);
    return follow(path, either, async status => {
      const all = await json([...path, 'runs'], {signal: either});
      now.show(status);
      charts.show(all, status.watch.limits.ruin);
      runs.show(all);
    });
  }

  const erase = button('Delete', async () => {
    if (!confirm(`Delete ${id}, with its runs and their reports?`)) return;
    // Or the page would ask after a monitor that is gone.
    watching.abort();
    await send(path, {method: 'DELETE'}).catch(error => {
      watch().catch(complain);
      throw error;
    });
    location.hash = '#/monitors';
  });
  draw(id,
    el('p', {className: 'row'}, button('Edit', async () => location.hash = `#/edit-monitor/${id}`), erase),
    el('div', {className: 'columns'}, now, el('section', {}, el('h2', {}, 'Fresh inputs'), updateForm(path))),
    charts.element, el('h2', {}, 'Runs'), runs);
  await watch();
}
