// The form for a monitor's fresh inputs.
import {json} from './api.js';
import {action, el, field, fill, note, tick} from './dom.js';

const base64 = file => new Promise((resolve, reject) => Object.assign(new FileReader(), {
  onload: ({target}) => resolve(target.result.slice(target.result.indexOf(',') + 1)),
  onerror: () => reject(new Error(`${file.name} cannot be read; choose it again.`)),
}).readAsDataURL(file));

export function updateForm(path) {
  const settings = el('textarea', {
    rows: 4, spellcheck: false, autocapitalize: 'off',
    placeholder: 'economy.start.consols_yield: 7.5%\nheld: {cash: 30%, consols: 70%}\nmonitor.limits.ruin: 4%',
  });
  const files = el('input', {type: 'file', multiple: true});
  const words = el('input', {maxLength: 1000});
  const acceptDrift = el('input', {type: 'checkbox'});
  const outcome = el('div', {role: 'status'});

  /** The settings go as typed, after one line, so that a fault's line is found by taking one away. */
  async function body() {
    const contents = await Promise.all([...files.files].map(async file => [file.name, await base64(file)]));
    return [
      'set:', ...settings.value.split('\n').map(line => `  ${line}`),
      `files_base64: ${JSON.stringify(Object.fromEntries(contents))}`,
      `accept_drift: ${acceptDrift.checked}`,
      words.value.trim() && `note: ${JSON.stringify(words.value)}`].join('\n');
  }

  function place({file, line}) {
    if (file !== 'update') return `${file}${line > 0 ? `, line ${line}` : ''}: `;
    return line > 1 ? `Line ${Math.min(line - 1, settings.value.split('\n').length)}: ` : '';
  }

  async function submit() {
    fill(outcome);
    try {
      await json([...path, 'updates'], {method: 'POST', headers: {'Content-Type': 'application/yaml'}, body: await body()});
      form.reset();
      fill(outcome, note('Accepted. The next run takes it in.'));
    } catch (error) {
      if (!error.faults?.length) throw error;
      fill(outcome, error.faults.map(fault => el('p', {className: 'alert'}, place(fault) + fault.message)), note('Nothing was changed.'));
    }
  }

  const form = el('form', {onsubmit: action(submit)},
    field('Settings, one to a line', settings),
    el('div', {className: 'row'}, field('New history or tables', files), field('Note', words)),
    tick('Measure drift from the next optimum', acceptDrift),
    el('button', {className: 'primary'}, 'Update and run'),
    outcome);
  return form;
}
