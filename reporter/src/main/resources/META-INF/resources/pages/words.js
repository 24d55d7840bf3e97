// Figures for people.

const NONE = '–';

/** To the first digit of the standard error, if there is one. */
export function amount(value, error) {
  if (typeof value !== 'number') return NONE;
  if (!(error > 1e-9 * Math.abs(value))) return value.toLocaleString('en', {maximumSignificantDigits: 4});
  const place = Math.floor(Math.log10(error));
  const digits = Math.min(Math.max(-place, 0), 12);
  return (Math.round(value / 10 ** place) * 10 ** place)
    .toLocaleString('en', {minimumFractionDigits: digits, maximumFractionDigits: digits});
}

export const percent = (value, error) => typeof value === 'number' ? `${amount(100 * value, Math.min(100 * error, 1))}%` : NONE;
export const weight = (value, error) => typeof value === 'number' ? `${+(100 * value).toFixed(error >= 0.0095 ? 0 : 1)}%` : NONE;
export const loss = (reading = {}) => (reading.loss_is_rate ? percent : amount)(reading.loss, reading.loss_se);
export const time = instant => new Date(instant).toLocaleString('en-GB', {dateStyle: 'medium', timeStyle: 'short'});
export const mix = (weights, errors) => Object.entries(weights ?? {})
  .filter(([, share]) => share >= 0.0005).map(([asset, share]) => `${weight(share, errors?.[asset])} ${asset}`).join(', ') || NONE;

/** With every digit that was typed. */
export const exactPercent = value => `${+(100 * value).toPrecision(12)}%`;

/** The settings that are rates, by their paths with the places in lists left out. A study takes 0.15 and 15% alike. */
const RATES = new RegExp([
  /^(held|constraints|search\.mixes|liabilities\.dealing_costs)\./,
  /^economy\..*\b(mean|sd|returns|yields|[A-Z](MU|SD))\b/,
  /^economy\.start\./,
  /[._](rates?|yield|ruin|level|margin|growth|interest|inflation|volatility|spread|commission|funding|increases)$/,
  /\.(coupon|breakeven|surprise|precision|step|decrement|default_loss|yield_floor|accumulate_at|target_returns)$/,
  /^(strategy\.(hedge|safe|from|to)\b|liabilities\.(increases|corridor|capital)\.)/,
  /\.((risk|term)_premium|profit_criterion|prices_less|\w+_(over|of)_(prices|salary_growth))$/,
].map(each => each.source).join('|'));

/** A setting's text, or a list of them, with a rate as a percentage. */
export const setting = (path, text) => RATES.test(path.replace(/\[\d+]/g, '')) && !/\.(name|assets)(\[\d+])?$/.test(path)
  ? text.split(', ').map(each => each !== '' && Number.isFinite(+each) ? exactPercent(+each) : each).join(', ')
  : text;
