'use strict';
(() => {
  const {pictures, mixes, optima, held} = JSON.parse(document.getElementById('data').textContent);
  // Both sets suit colour-blind readers: Okabe and Ito's for assets, and Paul Tol's for all else.
  const ASSET_COLOURS = ['#56b4e9', '#0072b2', '#009e73', '#e69f00', '#cc79a7', '#f0e442', '#d55e00', '#555555'];
  const DARK_ASSET_COLOURS = ['#0072b2', '#555555'];
  const COLOURS = ['#332288', '#cc6677', '#44aa99', '#999933', '#882255', '#88ccee', '#117733', '#aa4499', '#777777'];
  const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond'];
  const [INK, RUIN] = ['#1c2530', '#882255'];
  const escaped = echarts.format.encodeHTML;

  const digits = (x, most) => x.toLocaleString('en', {maximumSignificantDigits: most, notation: Math.abs(x) >= 1e7 ? 'compact' : 'standard'});
  const UNITS = {
    amount: (x, most) => digits(x, most),
    percent: (x, most) => digits(100 * x, most) + '%',
    year: x => `${+x.toFixed(2)}`,
  };

  /** To the first digit of the standard error, if there is one. */
  function estimate(unit, value, error) {
    if (value === null) return 'n/a';
    const magnitude = x => Math.floor(Math.log10(Math.abs(x)));
    return UNITS[unit](value, error > 0 && value ? Math.min(Math.max(magnitude(value) - magnitude(error) + 1, 1), 6) : 4);
  }

  const axis = ({label, unit}, more) => ({
    type: 'value', name: label, nameLocation: 'middle', nameGap: 28, scale: true, axisLine: {onZero: false},
    axisLabel: {formatter: x => UNITS[unit](x, 7), hideOverlap: true}, splitLine: {lineStyle: {color: '#e9edf1'}}, ...more,
  });

  const ticks = width => width < 450 ? 3 : 5;

  /** A legend wraps, so that print shows all of it, and the plot starts below its last line. */
  function frame(names, width) {
    let [lines, used] = [names.length ? 1 : 0, 0];
    for (const name of names) {
      const needs = echarts.format.getTextRect(name, '12px sans-serif').width + 30;
      if (used && used + needs > width - 10) [lines, used] = [lines + 1, 0];
      used += needs;
    }
    return {
      legend: {show: lines > 0, top: 0, left: 0, itemWidth: 14, itemHeight: 10, itemGap: 10, data: names},
      grid: {left: 8, right: 18, top: 14 + 23 * lines, bottom: 6, outerBoundsMode: 'same', outerBoundsContain: 'all'},
    };
  }

  function band(name, color, points) {
    const outline = [...points.map(p => [p[0], p[1]]), ...points.map(p => [p[0], p[2]]).reverse()].filter(p => p[1] !== null);
    const renderItem = ({dataIndex}, api) => dataIndex > 0 ? null
      : {type: 'polygon', shape: {points: outline.map(p => api.coord(p))}, style: {fill: color, opacity: 0.16}};
    return {type: 'custom', name, color, data: outline, renderItem, silent: true, tooltip: {show: false}};
  }

  function chart({x, y, series}, width) {
    const names = [...new Set(series.map(s => s.name))];
    const has = mark => series.some(s => s.mark === mark);
    const drawn = ({name, mark, points}) => {
      const place = names.indexOf(name);
      const color = COLOURS[place % COLOURS.length];
      return mark === 'band' ? band(name, color, points) : {
        type: {dots: 'scatter', bars: 'bar'}[mark] ?? 'line', name, color, data: points, step: mark === 'steps' && 'end',
        showSymbol: false, symbol: SYMBOLS[place % SYMBOLS.length], symbolSize: points.length > 30 ? 5 : 9,
        barCategoryGap: '12%', barMaxWidth: 60, progressive: 0,
      };
    };
    const describe = items => [`${escaped(x.label)}: ${UNITS[x.unit](items[0].value[0], 4)}`,
      ...new Set(items.map(item => `${item.marker}${escaped(item.seriesName)}: ${estimate(y.unit, item.value[1])}`))].join('<br>');
    return {
      ...frame(names.length > 1 || has('band') ? names : [], width),
      tooltip: {trigger: 'axis', confine: true, formatter: describe},
      xAxis: axis(x, {splitNumber: ticks(width), splitLine: {show: false}, minInterval: x.unit === 'year' ? 1 : 0}),
      yAxis: axis(y, {scale: !has('bars')}),
      series: series.map(drawn),
    };
  }

  function cloud({x, y, risk, reward, optimum, limit}, width) {
    const at = (mix, path) => path.split('.').reduce((node, key) => node[key], mix);
    // Figures that differ only by rounding must not fill an axis.
    const dot = (mix, place) => ({value: [risk, reward].map(path => +(at(mix, path) ?? 0).toPrecision(10)), mix, place});
    const all = mixes.map(dot);
    const efficient = [];
    for (const each of [...all].sort((a, b) => a.value[0] - b.value[0] || b.value[1] - a.value[1])) {
      if (!efficient.length || each.value[1] > efficient.at(-1).value[1]) efficient.push(each);
    }
    const figure = (mix, {label, unit}, path) => `${escaped(label)}: ${estimate(unit, at(mix, path), at(mix, path + '_se'))}`;
    const describe = ({data: {mix, place}}) => !mix ? '' : [
      ...[mix.name, ...optima.filter(o => o.portfolio === place).map(o => `Best for ${o.objective}`)]
        .filter(Boolean).map(name => `<b>${escaped(name)}</b>`),
      ...Object.entries(mix.mix).filter(([, weight]) => weight >= 0.0005)
        .map(([asset, weight]) => `${+(100 * weight).toFixed(1)}% ${escaped(asset)}`),
      figure(mix, y, reward), figure(mix, x, risk)].join('<br>');
    const dots = (name, data, color, symbol, symbolSize, more) =>
      ({type: 'scatter', name, data, color, symbol, symbolSize, itemStyle: {opacity: 1}, progressive: 0, ...more});
    const ringed = {itemStyle: {opacity: 1, borderColor: '#fff', borderWidth: 1}};
    const markLine = limit === null ? undefined : {
      silent: true, symbol: 'none', lineStyle: {color: RUIN}, data: [{xAxis: limit}],
      label: {formatter: `limit ${UNITS.percent(limit, 4)}`, color: RUIN, distance: 2, align: 'left'},
    };
    const series = [
      dots('Mixes', all, '#b4bec8', 'circle', all.length > 30 ? 4 : 8),
      dots('Efficient', efficient, COLOURS[0], 'circle', all.length > 30 ? 5 : 8),
      dots('Other optima', optima.filter(o => o.portfolio !== optimum).map(o => all[o.portfolio]), COLOURS[2], 'diamond', 13, ringed),
      dots('Now held', held ? [dot(held)] : [], INK, 'triangle', 14, ringed),
      dots('Optimum', [all[optimum]], COLOURS[1], 'diamond', 19, {...ringed, markLine}),
    ].filter(each => each.data.length);
    const showLimit = limit === null ? {} : {scale: false, max: ({max}) => max < limit ? 1.25 * limit : null};
    return {
      ...frame(series.map(each => each.name), width),
      tooltip: {confine: true, formatter: describe},
      xAxis: axis(x, {splitNumber: ticks(width), ...showLimit}),
      yAxis: axis(y),
      series,
    };
  }

  /** Past the eighth asset the colours come round again, hatched. */
  const stacks = ({assets, bars}, labelFrom) => assets.map((name, a) => {
    const color = ASSET_COLOURS[a % ASSET_COLOURS.length];
    const round = Math.floor(a / ASSET_COLOURS.length);
    return {
      type: 'bar', stack: 'mix', name, color, data: bars.map(bar => bar.weights[a]), barCategoryGap: '22%',
      itemStyle: {decal: round ? {color: '#fff8', dashArrayX: [1, 0], dashArrayY: [2, 4], rotation: round * 0.5} : undefined},
      label: {
        show: true, color: DARK_ASSET_COLOURS.includes(color) ? '#fff' : INK, fontSize: 11,
        formatter: ({data}) => data.value >= labelFrom ? data.text : '',
      },
    };
  });

  const shares = () => axis({label: 'Share of the fund', unit: 'percent'}, {min: 0, max: 1, interval: 0.25, splitLine: {show: false}});
  const barTips = {
    trigger: 'axis', confine: true, axisPointer: {type: 'none'},
    formatter: items => [`<b>${escaped(items[0].name)}</b>`, ...items.filter(item => item.data.value > 0)
      .map(item => `${item.marker}${item.data.text} ${escaped(item.seriesName)}`)].join('<br>'),
  };

  const columns = (picture, width) => ({
    ...frame(picture.assets, width),
    tooltip: barTips,
    xAxis: {type: 'category', name: picture.across, nameLocation: 'middle', nameGap: 28, data: picture.bars.map(bar => bar.label)},
    yAxis: shares(),
    series: stacks(picture, Infinity),
  });

  /** Each mix in a row, with its ruin in a narrow panel at the right. */
  function rows(picture, width) {
    const {across, assets, bars} = picture;
    const {legend, grid: {top}} = frame(assets, width);
    const data = bars.map(bar => bar.label);
    const labels = Math.min(Math.max(...data.map(label => echarts.format.getTextRect(label, '12px sans-serif').width)) + 2, width / 3);
    const [left, panel] = [labels + (across ? 34 : 12), bars[0].ruin ? Math.max(width / 5, 92) : 0];
    const names = {type: 'category', inverse: true, data, axisTick: {show: false}};
    const option = {
      legend,
      tooltip: barTips,
      grid: [{left, right: panel + 24, top: top - 8, bottom: 44, outerBoundsMode: 'none'}],
      xAxis: [shares()],
      yAxis: [{...names, name: across, nameLocation: 'middle', nameGap: labels + 16, nameMoveOverlap: false,
        axisLine: {show: false}, axisLabel: {interval: 0, width: labels, overflow: 'truncate'}}],
      series: stacks(picture, 27 / (width - left - panel - 24)),
    };
    if (panel) {
      option.grid.push({...option.grid[0], left: width - panel, right: 56});
      option.xAxis.push({gridIndex: 1, name: 'Ruin', nameLocation: 'middle', nameGap: 28, min: 0, max: ({max}) => max || 1,
        axisLabel: {show: false}, axisLine: {show: false}, axisTick: {show: false}, splitLine: {show: false}});
      option.yAxis.push({...names, gridIndex: 1, axisLabel: {show: false}});
      option.series.push({type: 'bar', name: 'ruin', color: RUIN, xAxisIndex: 1, yAxisIndex: 1, barWidth: 8,
        data: bars.map(bar => bar.ruin), label: {show: true, position: 'right', color: INK, formatter: item => item.data.text}});
    }
    return option;
  }

  function categories({x, categories, series}, width) {
    const names = series.map(each => each.name).filter(Boolean);
    const waterfall = names.length < series.length;
    const drawn = ({name, stack, values}) => ({
      type: 'bar', name, stack, stackStrategy: waterfall ? 'all' : 'samesign', data: values, barCategoryGap: '28%', barGap: '8%',
      color: name ? COLOURS[names.indexOf(name) % COLOURS.length] : 'transparent', silent: !name,
      label: {show: waterfall && !!name, position: 'right', color: INK, formatter: ({value}) => UNITS[x.unit](value, 3)},
    });
    const {legend, grid} = frame(waterfall ? [] : names, width);
    return {
      legend,
      grid: {...grid, right: waterfall ? 48 : grid.right},
      tooltip: {confine: true, formatter: item => `${escaped(item.name)}<br>${item.marker}${escaped(item.seriesName)}: ${estimate(x.unit, item.value)}`},
      xAxis: axis(x, {scale: false, splitNumber: ticks(width)}),
      yAxis: {type: 'category', inverse: true, data: categories, axisTick: {show: false}, axisLabel: {interval: 0}},
      series: series.map(drawn),
    };
  }

  /** Draws what can be seen and has not yet been drawn at its present width. */
  function draw() {
    for (const element of document.querySelectorAll('.chart')) {
      const width = element.clientWidth;
      if (!width || echarts.getInstanceByDom(element)?.getWidth() === width) continue;
      const picture = pictures[element.dataset.picture];
      const option = {categories, chart, cloud, columns, rows}[picture.kind](picture, width);
      const top = [option.grid].flat()[0].top;
      const height = top + (picture.kind === 'rows' ? 44 + Math.max(32 * picture.bars.length, picture.across ? 130 : 40) : 270);
      echarts.dispose(element);
      element.style.height = `${height}px`;
      echarts.init(element, null, {renderer: 'svg'}).setOption({animation: false, ...option});
      element.querySelector('svg').setAttribute('viewBox', `0 0 ${width} ${height}`);
      element.parentElement.classList.toggle('wide', width > 700);
    }
  }

  function show(chosen) {
    document.querySelectorAll('.view').forEach((view, place) => view.classList.toggle('aside', place !== chosen));
    draw();
  }

  // A lone bar beside a tall picture would leave a hole in the page.
  for (const pair of document.querySelectorAll('.charts:has(> :nth-child(2):last-child)')) {
    pair.classList.toggle('stacked', pictures[pair.querySelector('.chart').dataset.picture].bars?.length < 3);
  }
  const chooser = document.getElementById('objective');
  chooser?.addEventListener('change', () => show(chooser.selectedIndex));
  addEventListener('resize', () => matchMedia('print').matches || draw());
  show(chooser?.selectedIndex ?? 0);
})();
