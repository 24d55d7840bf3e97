// Elements are built from nodes and strings, never from markup, so that users' text stays text.

/** Keys with a hyphen are attributes, and the rest are properties. Children that are not there are left out. */
export function el(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  for (const [key, value] of Object.entries(properties)) {
    if (key.includes('-')) element.setAttribute(key, value);
    else element[key] = value;
  }
  return fill(element, ...children);
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter(child => child || child === 0));
  return element;
}

/** Redraws only when the data differ, so that a glance at the server does not take the keyboard's place away. */
export function live(draw) {
  const element = el('div');
  let shown;
  element.show = data => {
    const latest = JSON.stringify(data);
    if (latest === shown) return;
    shown = latest;
    const focused = element.contains(document.activeElement) && document.activeElement.id;
    fill(element, draw(data));
    if (focused) document.getElementById(focused)?.focus();
  };
  return element;
}

export const heading = text => el('h1', {tabIndex: -1}, text);
export const note = (...children) => el('p', {className: 'note'}, children);
export const badge = (state, text = state) => el('span', {className: `badge ${state}`}, text);
export const link = (text, ...path) => {
  const href = `#/${path.map(encodeURIComponent).join('/')}`;
  return el('a', {href, id: href}, text);
};

/** The hint stands outside the label, so that it describes the control and is no part of its name. */
export function field(label, control, hint) {
  const labelled = el('label', {}, label, control);
  if (!hint) return labelled;
  control.ariaDescription = hint;
  return el('div', {}, labelled, el('div', {className: 'note'}, hint));
}

export const tick = (label, checkbox) => el('label', {className: 'tick'}, checkbox, label);
export const facts = pairs => el('dl', {}, pairs.filter(Boolean).map(([term, value]) => [el('dt', {}, term), el('dd', {}, value)]));

/** Past three columns, a narrow window shows each row as a card, whose cells have their own headings. */
export const table = (label, headings, rows) =>
  el('div', {className: headings.length > 3 ? 'table cards' : 'table', role: 'region', 'aria-label': label}, el('table', {},
    el('thead', {}, el('tr', {}, headings.map(text => el('th', {scope: 'col'}, text)))),
    el('tbody', {}, rows.map(row => el('tr', {}, row.map((cell, c) =>
      el('td', {'data-heading': headings[c]}, cell && el('div', {}, cell))))))));

/** Says what went wrong at the top of the page. With nothing, it takes that away. */
export function complain(error) {
  if (error?.name !== 'AbortError') document.getElementById('trouble').textContent = error?.message ?? '';
}

/** An event handler that ignores a second press while it works, and reports its own failure. */
export const action = work => async event => {
  event.preventDefault();
  const control = event.submitter ?? event.currentTarget;
  if (control.ariaBusy === 'true') return;
  control.ariaBusy = 'true';
  complain();
  await work().catch(complain);
  control.ariaBusy = 'false';
};

export const button = (text, work, className = '') => el('button', {type: 'button', className, onclick: action(work)}, text);
