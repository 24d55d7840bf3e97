// The charts of a monitor's runs.
import {el, fill} from './dom.js';
import {percent, weight} from './words.js';
import palette from './palette.js';

// The report's own, so that an asset has one colour in both.
const COLOURS = palette.assets.map(hex => `#${hex}`);

function chart(title, signal) {
  const holder = el('div', {className: 'chart', role: 'img', 'aria-label': `${title}. The table of runs has the figures.`});
  const resizer = new ResizeObserver(() => echarts.getInstanceByDom(holder)?.resize());
  resizer.observe(holder);
  signal.addEventListener('abort', () => {
    resizer.disconnect();
    echarts.dispose(holder);
  });
  // The library's own legend does not make room for itself when it wraps.
  const legend = el('p', {className: 'legend note'});
  const key = ({name, color, symbol, lineStyle}) =>
    el('span', {}, el('span', {style: `color: ${color}`, 'aria-hidden': 'true'}, symbol ? '▲ ' : lineStyle ? '- - ' : '■ '), name);

  function plot(runs, format, yAxis, series) {
    fill(legend, series.map(key));
    (echarts.getInstanceByDom(holder) ?? echarts.init(holder, null, {renderer: 'svg'})).setOption({
      animation: false,
      grid: {left: 56, right: 16, top: 16, bottom: 44},
      tooltip: {trigger: 'axis', confine: true, valueFormatter: value => format(value)},
      xAxis: {type: 'category', name: 'Run', nameLocation: 'middle', nameGap: 26, data: runs.map(run => run.number)},
      yAxis: {type: 'value', axisLabel: {formatter: value => format(value)}, ...yAxis},
      series,
    }, true);
  }

  return {element: el('section', {}, el('h2', {}, title), legend, holder), plot};
}

export function history(signal) {
  const mixes = chart('Optimal mix', signal);
  const ruin = chart('Ruin of the held mix', signal);

  function show(newestFirst, limit) {
    const runs = newestFirst.filter(run => run.reading).reverse();
    const assets = [...new Set(runs.flatMap(run => Object.keys(run.reading.optimum.mix)))];
    mixes.plot(runs, weight, {max: 1}, assets.map((name, a) => ({
      type: 'bar', stack: 'mix', barMaxWidth: 48, name, color: COLOURS[a % COLOURS.length],
      data: runs.map(run => run.reading.optimum.mix[name] ?? 0),
    })));
    const raised = run => run.alerts.some(alert => alert.state === 'raised') ? run.reading.ruin : null;
    ruin.plot(runs, percent, {min: 0}, [
      {type: 'line', name: 'ruin', color: COLOURS[1], data: runs.map(run => run.reading.ruin)},
      limit !== undefined && {
        type: 'line', name: 'limit now', color: COLOURS[7], showSymbol: runs.length === 1, lineStyle: {type: 'dashed'}, data: runs.map(() => limit),
      },
      {type: 'scatter', name: 'alert raised', color: COLOURS[6], symbol: 'triangle', symbolSize: 14, z: 5, tooltip: {show: false}, data: runs.map(raised)},
    ].filter(Boolean));
  }

  return {element: el('div', {className: 'columns'}, mixes.element, ruin.element), show};
}
