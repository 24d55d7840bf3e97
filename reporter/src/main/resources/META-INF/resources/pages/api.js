// The server. Everything goes through fetch, since links and EventSource cannot carry a token.
import {complain, el} from './dom.js';

const TOKEN = 'ballast-token';
const RETRY_MILLIS = 2000;

/** The server said no. Any faults are those of a study or an update. */
export class Refusal extends Error {
  constructor(status, problem) {
    super(problem.detail ?? `The server answered ${status}.`);
    this.status = status;
    this.faults = problem.faults ?? [];
  }
}

let asking;

/** Whether the user gave a token. Requests that are refused together share one question. */
function askForToken(reason) {
  asking ??= new Promise(resolve => {
    const dialog = document.getElementById('sign-in');
    const form = dialog.querySelector('form');
    document.getElementById('sign-in-reason').textContent = reason;
    dialog.returnValue = '';
    dialog.onclose = () => {
      const given = dialog.returnValue === 'use';
      if (given) sessionStorage.setItem(TOKEN, form.elements.token.value.trim());
      form.reset();
      asking = undefined;
      resolve(given);
    };
    dialog.showModal();
  });
  return asking;
}

export async function send(path, options = {}) {
  const token = sessionStorage.getItem(TOKEN);
  const headers = {...options.headers, ...token && {Authorization: `Bearer ${token}`}};
  const query = options.query ? `?${new URLSearchParams(options.query)}` : '';
  const response = await fetch(`api/${path.map(encodeURIComponent).join('/')}${query}`, {...options, headers}).catch(error => {
    throw error.name === 'AbortError' ? error : new Error('The server does not answer. Check that it is running.');
  });
  if (response.ok) return response;
  const refusal = new Refusal(response.status, await response.json().catch(() => ({})));
  const needsToken = response.status === 401 || (response.status === 403 && token);
  if (needsToken && (token !== sessionStorage.getItem(TOKEN) || await askForToken(refusal.message))) return send(path, options);
  throw refusal;
}

export const json = async (path, options) => (await send(path, options)).json();

export async function download(path) {
  const href = URL.createObjectURL(await (await send(path)).blob());
  el('a', {href, download: path.at(-1)}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Repeats a step until it returns true or the page is left. It outlasts a server that is away, but not a refusal. */
export async function repeat(signal, step) {
  let away = false;
  while (!signal.aborted) {
    try {
      const finished = await step(() => {
        if (away) complain();
        away = false;
      });
      if (finished) return;
    } catch (error) {
      if (error.status < 500 || signal.aborted) throw error;
      away = true;
      complain(error);
    }
    await new Promise(resolve => setTimeout(resolve, RETRY_MILLIS));
  }
}

/** Asks the server something, now and every little while. */
export const poll = (signal, ask) => repeat(signal, async heard => {
  await ask();
  heard();
});

/** Shows each server-sent status, until `show` returns true. */
export const follow = (path, signal, show) => repeat(signal, async heard => {
  const reader = (await send([...path, 'events'], {signal})).body.pipeThrough(new TextDecoderStream()).getReader();
  heard();
  let rest = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (rest + chunk.value).split('\n');
    rest = lines.pop();
    for (const line of lines.filter(each => each.startsWith('data:'))) {
      if (await show(JSON.parse(line.slice('data:'.length)))) return true;
    }
  }
  return false;
});
