// The pages that create a monitor and edit one.
import {json} from './api.js';
import {action, button, el, field, fill, link, note} from './dom.js';
import {studyEditor} from './editor.js';
import {exactPercent} from './words.js';

const MONITOR_FILE = 'monitor.yaml';
const PERIODS = [['d', 86400], ['h', 3600], ['m', 60], ['s', 1]];

/** Its name is the path of the setting that it holds, by which a fault finds it. */
const input = (name, value = '', more = {}) => el('input', {name, value, spellcheck: false, autocapitalize: 'off', ...more});
const typed = control => control.value.trim() || null;
const shown = (value, isRate) => value === undefined ? '' : isRate ? exactPercent(value) : String(value);

function period(seconds) {
  const [unit, length] = PERIODS.find(([, each]) => seconds % each === 0) ?? [];
  return unit && seconds / length + unit;
}

/** Bounds on any figures of the held mix, a row each. The figures are those that a result describes. */
function figureLimits(limits, figures) {
  const rows = el('div');

  function add({figure, min, max}) {
    const isRate = figures.some(({key, unit}) => key === figure && ['rate', 'probability'].includes(unit));
    const path = input('', figure, {placeholder: 'real.mean', required: true});
    path.setAttribute('list', 'figures');
    const row = el('div', {className: 'fields short figure'},
      field('Figure', path), field('At least', input('', shown(min, isRate))), field('At most', input('', shown(max, isRate))),
      button('Remove', async () => row.remove()));
    rows.append(row);
    return path;
  }

  function read(row) {
    const [figure, min, max] = [...row.querySelectorAll('input')].map(typed);
    return {figure, ...min && {min}, ...max && {max}};
  }

  limits.forEach(add);
  return {
    element: el('div', {}, rows, el('datalist', {id: 'figures'}, figures.map(({key, label}) => new Option(label, key))),
      button('Limit another figure', async () => add({}).focus())),
    value: () => rows.childElementCount > 0 ? [...rows.children].map(read) : null,
  };
}

/** The fields of a monitor's file. A blank one is null, which leaves its key out. */
function ruleFields({objective, limits = {}, every_seconds: seconds}, {objectives, figures = [], lossIsRate}) {
  const aim = objectives
    ? el('select', {name: 'objective'}, objectives.map(name => new Option(name, name, false, name === objective)))
    : input('objective', objective, {placeholder: 'The study’s first'});
  const every = input('every', period(seconds));
  const ruin = input('limits.ruin', shown(limits.ruin, true));
  const loss = input('limits.loss', shown(limits.loss, lossIsRate));
  const drift = input('limits.drift', shown(limits.drift), {placeholder: '2'});
  const others = figureLimits(limits.figures ?? [], figures);
  return {
    schedule: [
      field('Objective', aim, 'The one whose optimum is followed.'),
      field('Run every', every, 'Such as 12h or 7d. If blank, only when inputs change.')],
    limits: [
      el('h2', {}, 'Limits'),
      note('An alert is raised while one is broken.'),
      el('div', {className: 'fields'},
        field('Ruin', ruin, 'The held mix’s probability of ruin, such as 5%.'),
        field('Loss', loss, 'What it may give up against the optimum.'),
        field('Drift', drift, 'Standard errors that a weight of the optimum may move.')),
      others.element],
    values: () => ({
      objective: typed(aim), every: typed(every),
      limits: {ruin: typed(ruin), loss: typed(loss), drift: typed(drift), figures: others.value()},
    }),
  };
}

/** Shows each fault at the field that it names, or else in the holder. */
function showFaults(form, holder, faults) {
  const fields = [...form.elements].filter(control => control.name);
  const blamed = ({message}) => fields.find(({name}) => message.replace(/^monitor\./, '').startsWith(`${name}: `));
  fields.forEach(control => control.ariaInvalid = faults.some(fault => blamed(fault) === control));
  form.querySelectorAll('label ~ .alert').forEach(earlier => earlier.remove());
  const alert = text => el('p', {className: 'alert', role: 'alert'}, text);
  fill(holder, faults.filter(fault => !blamed(fault)).map(fault => alert(fault.message)));
  faults.filter(blamed).forEach(fault => blamed(fault).labels[0].after(alert(fault.message.replace(/^[^:]*: /, ''))));
  faults.map(blamed).find(Boolean)?.focus();
}

export async function newMonitor({draw, signal}) {
  const study = await studyEditor(signal);
  const name = input('name', '', {required: true, maxLength: 63});
  const calibration = input('calibration');
  const rules = ruleFields({}, {});
  const faults = el('div');

  async function submit() {
    const body = study.upload();
    const file = {name: typed(name), calibration: typed(calibration), ...rules.values()};
    body.append('file', new Blob([JSON.stringify(file, (key, value) => value ?? undefined)]), MONITOR_FILE);
    try {
      location.hash = `#/monitors/${(await json(['monitors'], {method: 'POST', body})).id}`;
    } catch (error) {
      const found = error.status === 409 ? [{file: MONITOR_FILE, message: `name: ${error.message}`}] : error.faults;
      if (!found?.length) throw error;
      showFaults(form, faults, found.filter(fault => fault.file === MONITOR_FILE));
      study.showFaults(found.filter(fault => fault.file !== MONITOR_FILE));
    }
  }

  const form = el('form', {onsubmit: action(submit)},
    el('div', {className: 'fields'},
      field('Name', name, 'Small letters, digits, hyphens and underscores.'),
      rules.schedule,
      field('Calibration', calibration, 'To fit the economy to history: its file’s name, among the tables below.')),
    el('h2', {}, 'Study'),
    note('It must give the mix now held, as in ', el('code', {}, 'held: {cash: 30%, consols: 70%}'), '.'),
    study.element,
    rules.limits,
    faults,
    el('p', {}, el('button', {className: 'primary'}, 'Create monitor')));
  draw('New monitor', form);
}

export async function editMonitor({draw, signal}, id) {
  const path = ['monitors', id];
  const {watch, reading, study} = await json(path, {signal});
  // The latest result only offers choices, and its study may have been deleted.
  const result = study && await json([...path, 'result'], {signal}).catch(() => undefined);
  const rules = ruleFields(watch,
    {objectives: result?.optima.map(each => each.objective), figures: result?.figures, lossIsRate: reading?.loss_is_rate});
  const held = Object.entries(reading?.held ?? {}).map(([asset, share]) => [asset, input(`held.${asset}`, exactPercent(share))]);
  const faults = el('div');

  function settings() {
    const {objective, every, limits} = rules.values();
    return Object.entries({
      'monitor.objective': objective, 'monitor.every': every,
      ...Object.fromEntries(Object.entries(limits).map(([key, value]) => [`monitor.limits.${key}`, value])),
      held: Object.fromEntries(held.map(([asset, control]) => [asset, typed(control) ?? '0'])),
    });
  }

  const opening = new Map(settings().map(([key, value]) => [key, JSON.stringify(value)]));

  /** Only what was changed is sent, so that an update from elsewhere is not undone. */
  async function submit() {
    const changed = settings().filter(([key, value]) => JSON.stringify(value) !== opening.get(key));
    const body = JSON.stringify({set: Object.fromEntries(changed)});
    try {
      if (changed.length > 0) await json([...path, 'updates'], {method: 'POST', headers: {'Content-Type': 'application/json'}, body});
      location.hash = `#/monitors/${id}`;
    } catch (error) {
      if (!error.faults?.length) throw error;
      showFaults(form, faults, error.faults);
    }
  }

  const form = el('form', {onsubmit: action(submit)},
    el('div', {className: 'fields'}, rules.schedule),
    rules.limits,
    held.length > 0 && [el('h2', {}, 'Mix now held'), el('div', {className: 'fields short'}, held.map(([asset, control]) => field(asset, control)))],
    faults,
    el('p', {className: 'row'}, el('button', {className: 'primary'}, 'Save and run'), link('Cancel', 'monitors', id)),
    note('The study’s other settings and its tables are changed under Fresh inputs, on the monitor’s page.'));
  draw(`Edit ${id}`, form);
}
