// Two studies side by side: their answers, and the inputs that differ.
import {json} from './api.js';
import {el, link, note, table} from './dom.js';
import {amount, mix, percent, setting} from './words.js';

/** Every value in a tree, by its path. */
function flatten(value, path = '') {
  if (value === null || typeof value !== 'object') return [[path, setting(path, String(value))]];
  if (!Array.isArray(value)) return Object.entries(value).flatMap(([key, each]) => flatten(each, path ? `${path}.${key}` : key));
  return value.some(each => typeof each === 'object')
    ? value.flatMap((each, i) => flatten(each, `${path}[${i}]`))
    : [[path, setting(path, value.join(', '))]];
}

const measuresRate = ({criterion, name}, figures) => ['annualised_return', 'contribution_rate'].includes(criterion)
  || figures.some(({key, unit}) => key === `objectives.${name}` && ['rate', 'probability'].includes(unit));

function answers({study, figures = [], optima = [], held, match}) {
  return new Map([
    ...optima.flatMap((each, o) => [
      [`${each.objective}: optimal mix`, mix(each.mix, each.mix_se)],
      [`${each.objective}: ruin`, percent(each.ruin, each.ruin_se)],
      'certainty_equivalent' in each
        ? [`${each.objective}: certainty equivalent`, amount(each.certainty_equivalent, each.certainty_equivalent_se)]
        : [`${each.objective}: value`, (measuresRate(study.objectives[o], figures) ? percent : amount)(each.value, each.value_se)]]),
    ...held ? [['held mix', mix(held.mix)], ['held mix: ruin', percent(held.ruin, held.ruin_se)]] : [],
    ...Object.entries(match?.holdings ?? {}).map(([name, units]) => [`holding of ${name}`, amount(units)]),
    ...match ? [['market value', amount(match.market_value)], ['matching rate', percent(match.matching_rate, match.matching_rate_se)],
      ['standard deviation', amount(match.sd)]] : []]);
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
