// One monitor: how it stands, its history, and a form for fresh inputs.
import {follow, json} from './api.js';
import {badge, el, facts, link, live, note, table} from './dom.js';
import {history} from './history.js';
import {updateForm} from './update.js';
import {amount, mix, percent, time, weight} from './words.js';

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
      ['Loss', within(`${amount(reading.loss, reading.loss_se)} against the optimum`, limits.loss, amount)],
      ['Drift', weight(reading.drift)],
      ['Report', link('Latest report', 'studies', study)],
    ]) : note('No run is done yet.')];
}

function changed({number, cause: {notes, changes, updates, curves = []}, failure}) {
  const list = lines => el('ul', {}, lines.map(line => el('li', {}, line)));
  const lines = changes.map(({setting, from = 'nothing', to = 'nothing'}) => `${setting}: ${from} → ${to}`);
  const unchanged = number === 1 ? 'First run' : updates === 0 ? 'On schedule' : 'No change';
  return [
    list([...notes.map(text => el('em', {}, text)), ...curves.map(move => move.summary), ...lines.length > 0 ? lines.slice(0, CHANGES_SHOWN) : [unchanged], ...failure ? [failure.reason] : []]),
    lines.length > CHANGES_SHOWN && el('details', {}, el('summary', {}, `${lines.length - CHANGES_SHOWN} more`), list(lines.slice(CHANGES_SHOWN)))];
}

const runTable = runs => table('Runs', ['Run', 'Started', 'Held ruin', 'Loss', 'Alerts', 'Optimum', 'Inputs that changed'], runs.map(run => [
  run.number, time(run.started),
  run.reading ? percent(run.reading.ruin, run.reading.ruin_se) : badge(run.state),
  amount(run.reading?.loss, run.reading?.loss_se),
  run.alerts.map(alert => el('div', {}, badge(alert.state, `${alert.kind} ${alert.state}`))),
  mix(run.reading?.optimum.mix, run.reading?.optimum.mix_se), changed(run)]));

export async function monitor({draw, signal}, id) {
  const path = ['monitors', id];
  await json(path, {signal});
  const now = live(standing);
  const charts = history(signal);
  const runs = live(runTable);
  draw(id,
    el('div', {className: 'columns'}, now, el('section', {}, el('h2', {}, 'Fresh inputs'), updateForm(path))),
    charts.element, el('h2', {}, 'Runs'), runs);

  await follow(path, signal, async status => {
    const all = await json([...path, 'runs'], {signal});
    now.show(status);
    charts.show(all, status.watch.limits.ruin);
    runs.show(all);
  });
}
