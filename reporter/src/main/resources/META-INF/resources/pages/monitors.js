// The list of monitors.
import {json, poll} from './api.js';
import {badge, el, link, live, note, table} from './dom.js';
import {loss, percent, weight} from './words.js';

export async function monitors({draw, signal}) {
  const list = live(all => all.length === 0
    ? note('There are no monitors yet. A monitor runs a study again as its inputs change, and raises an alert while the mix now held breaks a limit.')
    : table('Monitors', ['Monitor', 'Alerts', 'Held ruin', 'Loss', 'Drift', 'State'], all.map(({id, state, alerts, reading = {}}) => [
      link(id, 'monitors', id),
      alerts.length > 0 ? alerts.map(alert => [badge('raised', alert.kind), ' ']) : 'none',
      percent(reading.ruin, reading.ruin_se), loss(reading), weight(reading.drift), badge(state)])));
  draw('Monitors', el('p', {}, link('New monitor', 'new-monitor')), list);
  await poll(signal, async () => list.show(await json(['monitors'], {signal})));
}
