// Two studies side by side: their answers, and the inputs that differ.
import {json} from './api.js';
import {el, link, note, table} from './dom.js';
import {amount, mix, percent} from './words.js';

/** Every value in a tree, by its path. */
function flatten(value, path = '') {
  if (value === null || typeof value !== 'object') return [[path, String(value)]];
  if (!Array.isArray(value)) return Object.entries(value).flatMap(([key, each]) => flatten(each, path ? `${path}.${key}` : key));
  return value.some(each => typeof each === 'object')
    ? value.flatMap((each, i) => flatten(each, `${path}[${i}]`))
    : [[path, value.join(', ')]];
}

function answers({optima = [], held, match}) {
  return new Map([
    ...optima.flatMap(each => [
      [`${each.objective}: optimal mix`, mix(each.mix, each.mix_se)],
      [`${each.objective}: ruin`, percent(each.ruin, each.ruin_se)],
      'certainty_equivalent' in each
        ? [`${each.objective}: certainty equivalent`, amount(each.certainty_equivalent, each.certainty_equivalent_se)]
        : [`${each.objective}: value`, amount(each.value, each.value_se)]]),
    ...held ? [['held mix', mix(held.mix)], ['held mix: ruin', percent(held.ruin, held.ruin_se)]] : [],
    ...Object.entries(match?.holdings ?? {}).map(([name, units]) => [`holding of ${name}`, amount(units)]),
    ...match ? [['market value', amount(match.market_value)], ['standard deviation', amount(match.sd)]] : []]);
}

const sideBySide = ([one, other]) =>
  [...new Set([...one.keys(), ...other.keys()])].map(key => [key, one.get(key) ?? '–', other.get(key) ?? '–']);

export async function compare({draw, signal}, ...ids) {
  const results = await Promise.all(ids.map(id => json(['studies', id, 'result'], {signal})));
  const names = () => results.map((result, i) => link(result.study.name, 'studies', ids[i]));
  const differing = sideBySide(results.map(result => new Map(flatten(result.study))))
    .filter(([path, one, other]) => one !== other && path !== 'name');
  draw('Two studies', el('div', {className: 'side-by-side'},
    el('h2', {}, 'Inputs that differ'),
    differing.length > 0 ? table('Inputs that differ', ['Setting', ...names()], differing) : note('Their inputs are the same.'),
    el('h2', {}, 'Answers'),
    table('Answers', ['Figure', ...names()], sideBySide(results.map(answers)))));
}
