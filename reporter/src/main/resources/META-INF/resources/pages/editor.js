// A new study, from an example or an upload, in an editor that shows faults at their lines.
import {json} from './api.js';
import {action, button, el, field, fill} from './dom.js';

/** Kept while the tab is open, so that a study can be changed and run again, or made a monitor. */
const draft = {name: 'study.yaml', text: '', tables: new Map()};

function textEditor() {
  const gutter = el('div', {className: 'gutter', 'aria-hidden': 'true'});
  const area = el('textarea', {
    'aria-label': 'Study', wrap: 'off', spellcheck: false, autocapitalize: 'off',
    placeholder: 'Choose an example, open a file, or type a study.',
    onscroll: () => gutter.scrollTop = area.scrollTop,
    oninput: () => {
      draft.text = area.value;
      if (gutter.childElementCount !== lines().length) mark([]);
    },
  });
  const lines = () => area.value.split('\n');

  function mark(faulty) {
    gutter.replaceChildren();
    lines().forEach((_, i) => gutter.append(el('div', {className: faulty.includes(i + 1) ? 'fault' : ''}, i + 1)));
    gutter.scrollTop = area.scrollTop;
  }

  function goTo(line) {
    const start = lines().slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, 0);
    area.focus();
    area.setSelectionRange(start, start + (lines()[line - 1] ?? '').length);
    area.scrollTop = gutter.children[line - 1]?.offsetTop - gutter.firstChild.offsetTop - area.clientHeight / 2;
  }

  function load(text) {
    area.value = draft.text = text;
    mark([]);
  }

  load(draft.text);
  return {element: el('div', {className: 'editor'}, gutter, area), mark, goTo, load};
}

export async function studyEditor(signal) {
  const text = textEditor();
  const faults = el('div', {role: 'alert'});
  const tables = el('div', {className: 'row'});

  function showTables() {
    fill(tables, [...draft.tables.keys()].map(name => button(`Remove ${name}`, async () => {
      draft.tables.delete(name);
      showTables();
    })));
  }

  function open(name, content) {
    draft.name = name;
    text.load(content);
    fill(faults);
    showTables();
  }

  function showFaults(found) {
    const isHere = fault => fault.file === draft.name && fault.line > 0;
    text.mark(found.filter(isHere).map(fault => fault.line));
    fill(faults, found.map(fault => isHere(fault)
      ? el('button', {type: 'button', className: 'alert', onclick: () => text.goTo(fault.line)}, `Line ${fault.line}: ${fault.message}`)
      : el('p', {className: 'alert'}, `${fault.file}${fault.line > 0 ? `, line ${fault.line}` : ''}: ${fault.message}`)));
    const first = found.find(isHere);
    if (first) text.goTo(first.line);
    if (found.length > 0) faults.scrollIntoView({block: 'nearest'});
  }

  /** The study and its tables, as the server takes them. */
  function upload() {
    const body = new FormData();
    body.append('study', new Blob([draft.text]), draft.name);
    draft.tables.forEach((content, name) => body.append('file', content, name));
    return body;
  }

  const names = await json(['examples'], {signal});
  const example = el('select', {}, names.map(name => new Option(name)));
  const useExample = button('Use example', async () => {
    const found = await json(['examples', example.value]);
    draft.tables = new Map(Object.entries(found.files_base64)
      .map(([name, base64]) => [name, new Blob([Uint8Array.from(atob(base64), each => each.charCodeAt(0))])]));
    open(found.file_name, found.text);
  });
  const studyFile = el('input', {type: 'file', accept: '.yaml,.yml,.json', onchange: action(async () => {
    // The name goes in a header and comes back with each fault, so it is kept plain.
    for (const file of studyFile.files) open(file.name.replace(/[^\w.-]/g, '_'), await file.text());
  })});
  const tableFiles = el('input', {type: 'file', multiple: true, onchange: () => {
    for (const file of tableFiles.files) draft.tables.set(file.name, file);
    tableFiles.value = '';
    showTables();
  }});

  showTables();
  const element = el('div', {},
    el('div', {className: 'row'}, field('Example', example), useExample, field('Or open a study', studyFile)),
    text.element,
    faults,
    el('div', {className: 'row'}, field('Tables that the study names', tableFiles, 'Each is matched by its file name.')),
    tables);
  return {element, upload, showFaults};
}

export async function newStudy({draw, signal}) {
  const study = await studyEditor(signal);

  async function submit() {
    try {
      location.hash = `#/studies/${(await json(['studies'], {method: 'POST', body: study.upload()})).id}`;
    } catch (error) {
      if (!error.faults?.length) throw error;
      study.showFaults(error.faults);
    }
  }

  draw('New study', el('form', {onsubmit: action(submit)}, study.element, el('button', {className: 'primary'}, 'Run study')));
}
