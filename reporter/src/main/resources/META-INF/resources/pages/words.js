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
export const time = instant => new Date(instant).toLocaleString('en-GB', {dateStyle: 'medium', timeStyle: 'short'});
export const mix = (weights, errors) => Object.entries(weights ?? {})
  .filter(([, share]) => share >= 0.0005).map(([asset, share]) => `${weight(share, errors?.[asset])} ${asset}`).join(', ') || NONE;
