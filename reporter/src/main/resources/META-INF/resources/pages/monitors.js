// The list of monitors.
import {poll} from './api.js';
import {badge, el, link, live, note, table} from './dom.js';
import {amount, percent, weight} from './words.js';

export async function monitors({draw, signal}) {
  const list = live(all => all.length === 0
    ? note('There are no monitors yet. Make one with ', el('code', {}, './ballast monitor create examples/monitor/monitor.yaml'), '.')
    : table('Monitors', ['Monitor', 'Alerts', 'Held ruin', 'Loss', 'Drift', 'State'], all.map(({id, state, alerts, reading = {}}) => [
      link(id, 'monitors', id),
      alerts.length > 0 ? alerts.map(alert => [badge('raised', alert.kind), ' ']) : 'none',
      percent(reading.ruin, reading.ruin_se), amount(reading.loss, reading.loss_se), weight(reading.drift), badge(state)])));
  draw('Monitors', list);
  await poll(['monitors'], signal, list.show);
}
