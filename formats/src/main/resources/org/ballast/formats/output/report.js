'use strict';
(() => {
  const {palette, money, pictures, mixes, optima, held} = JSON.parse(document.getElementById('data').textContent);
  const [ASSET_COLOURS, COLOURS] = [palette.assets, palette.series].map(set => set.map(hex => `#${hex}`));
  const DISTINCT_HUES = 8;
  const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond'];
  const [INK, RUIN] = ['#1c2530', '#882255'];
  const PRINTED_WIDTH = 920;
  // The library takes a line's height from a Chinese character, for which there may be no font.
  const LINE_HEIGHT = 14;
  const spaced = {lineHeight: LINE_HEIGHT};
  const escaped = echarts.format.encodeHTML;

  const digits = (x, most) => x.toLocaleString('en', {maximumSignificantDigits: most});
  const textWidth = text => echarts.format.getTextRect(text, '12px sans-serif').width;

  /** An amount in the multiple that suits the largest beside it, so that an axis keeps to one. */
  function amount(x, most, largest, {symbol, power}) {
    const size = largest * 10 ** power;
    const shown = Math.max(power, size >= 1e10 ? 9 : size >= 1e6 ? 6 : 0);
    return (x < 0 ? '-' : '') + symbol + digits(Math.abs(x) / 10 ** (shown - power), most) + (x ? ['', 'k', 'm', 'bn'][shown / 3] : '');
  }

  const spelt = ({unit, is_money}, x, most, largest = Math.abs(x)) =>
    unit === 'percent' ? `${digits(100 * x, most)}%` : unit === 'year' ? `${+x.toFixed(2)}`
      : amount(x, most, largest, is_money ? money : {symbol: '', power: 0});
  const title = ({label, is_money}) => is_money && !money.symbol ? `${label} (${money.unit})` : label;

  /** To the first digit of the standard error, if there is one. */
  function estimate(scale, value, error) {
    if (value === null) return 'n/a';
    const magnitude = x => Math.floor(Math.log10(Math.abs(x)));
    return spelt(scale, value, error > 0 && value ? Math.min(Math.max(magnitude(value) - magnitude(error) + 1, 1), 6) : 4);
  }

  const tip = (scale, value, error) => escaped(estimate(scale, value, error) + (scale.is_money && !money.symbol ? ` ${money.unit}` : ''));

  /** The title wraps to the room that it has. */
  function axis(scale, values, room, more) {
    const largest = values.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
    return {
      type: 'value', name: wrapped(title(scale), room), nameTextStyle: spaced, nameLocation: 'middle', nameGap: 28, scale: true,
      axisLine: {onZero: false},
      axisLabel: {formatter: x => spelt(scale, x, 7, largest), hideOverlap: true}, splitLine: {lineStyle: {color: '#e9edf1'}}, ...more,
    };
  }

  /** Breaks lines between words, and within a word only if it alone is too long. */
  function wrapped(text, room) {
    const lines = [''];
    for (const part of text.split(/(?<= )/).flatMap(word => textWidth(word.trim()) > room ? [...word] : word)) {
      if (lines.at(-1) && textWidth((lines.at(-1) + part).trim()) > room) lines.push('');
      lines[lines.length - 1] += part;
    }
    return lines.map(line => line.trim()).join('\n');
  }

  const lineCount = text => text.split('\n').length;
  const PLOT_HEIGHT = 250;
  const [roomAcross, ROOM_UP] = [width => width - 90, PLOT_HEIGHT - 40];
  const ticks = width => width < 450 ? 3 : 5;

  /** A legend wraps, so that print shows all of it, and the plot starts below its last line. */
  function frame(names, width) {
    const formatter = name => wrapped(name, width - 40);
    let [lines, used] = [names.length ? 1 : 0, 0];
    for (const name of names.map(formatter)) {
      const needs = textWidth(name) + 30;
      if (used && used + needs > width - 10) [lines, used] = [lines + 1, 0];
      lines += 0.6 * (lineCount(name) - 1);
      used += needs;
    }
    return {
      legend: {show: lines > 0, top: 0, left: 0, itemWidth: 14, itemHeight: 10, itemGap: 10, data: names, formatter, textStyle: spaced},
      grid: {left: 8, right: 18, top: 14 + (LINE_HEIGHT + 10) * lines, bottom: 6, outerBoundsMode: 'same', outerBoundsContain: 'all'},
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
    const describe = items => [`${escaped(title(x))}: ${escaped(spelt(x, items[0].value[0], 4))}`,
      ...new Set(items.map(item => `${item.marker}${escaped(item.seriesName)}: ${tip(y, item.value[1])}`))].join('<br>');
    const points = series.flatMap(each => each.points);
    return {
      ...frame(names.length > 1 || has('band') ? names : [], width),
      tooltip: {trigger: 'axis', confine: true, formatter: describe},
      xAxis: axis(x, points.map(p => p[0]), roomAcross(width), {
        splitNumber: ticks(width), splitLine: {show: false},
        ...x.unit === 'year' && {splitNumber: 5, minInterval: 1, max: has('bars') || has('dots') ? null : 'dataMax'},
      }),
      yAxis: axis(y, points.flatMap(p => p.slice(1)), ROOM_UP, {scale: !has('bars')}),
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
    const figure = (mix, scale, path) => `${escaped(scale.label)}: ${tip(scale, at(mix, path), at(mix, path + '_se'))}`;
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
      label: {formatter: `limit ${spelt(x, limit, 4)}`, color: RUIN, distance: 2, align: 'left'},
    };
    const series = [
      dots('Mixes', all, '#b4bec8', 'circle', all.length > 30 ? 4 : 8),
      dots('Efficient', efficient, COLOURS[0], 'circle', all.length > 30 ? 5 : 8),
      dots('Other optima', optima.filter(o => o.portfolio !== optimum).map(o => all[o.portfolio]), COLOURS[2], 'diamond', 13, ringed),
      dots('Now held', held ? [dot(held)] : [], INK, 'triangle', 14, ringed),
      dots('Advised', [all[optimum]], COLOURS[1], 'diamond', 19, {...ringed, markLine}),
    ].filter(each => each.data.length);
    const showLimit = risk !== 'ruin' ? {} : {scale: limit === null, max: ({max}) => max > 0.8 ? 1 : max < limit ? 1.25 * limit : null};
    return {
      ...frame(series.map(each => each.name), width),
      tooltip: {confine: true, formatter: describe},
      xAxis: axis(x, all.map(each => each.value[0]), roomAcross(width), {splitNumber: ticks(width), ...showLimit}),
      yAxis: axis(y, all.map(each => each.value[1]), ROOM_UP),
      series,
    };
  }

  const isDark = color => [0.3, 0.59, 0.11].reduce((sum, share, k) => sum + share * parseInt(color.substr(1 + 2 * k, 2), 16), 0) < 115;
  const inAnyBar = ({assets, bars}) => assets.filter((name, a) => bars.some(bar => bar.weights[a].value >= 0.0005));

  /** An asset's colour follows from its place in the study. Once the hues repeat, in other shades, they are hatched too. */
  const stacks = ({assets, bars}, labelFrom) => assets.map((name, a) => {
    const color = ASSET_COLOURS[a % ASSET_COLOURS.length];
    const round = Math.floor(a / DISTINCT_HUES);
    return {
      type: 'bar', stack: 'mix', name, color, data: bars.map(bar => bar.weights[a]), barCategoryGap: '22%',
      itemStyle: {decal: round ? {color: isDark(color) ? '#fff4' : '#0002', dashArrayX: [1, 0], dashArrayY: [2, 4], rotation: round * 0.5} : undefined},
      label: {
        show: true, color: isDark(color) ? '#fff' : INK, fontSize: 11,
        formatter: ({data}) => data.value >= labelFrom ? data.text : '',
      },
    };
  });

  const shares = () => axis({label: 'Share of the fund', unit: 'percent'}, [], Infinity, {min: 0, max: 1, interval: 0.25, splitLine: {show: false}});
  const barTips = {
    trigger: 'axis', confine: true, axisPointer: {type: 'none'},
    formatter: items => [`<b>${escaped(items[0].name)}</b>`, ...items.filter(item => item.data.value > 0)
      .map(item => `${item.marker}${item.data.text} ${escaped(item.seriesName)}`)].join('<br>'),
  };

  const columns = (picture, width) => ({
    ...frame(inAnyBar(picture), width),
    tooltip: barTips,
    xAxis: {type: 'category', name: picture.across, nameLocation: 'middle', nameGap: 28, data: picture.bars.map(bar => bar.label)},
    yAxis: shares(),
    series: stacks(picture, Infinity),
  });

  /** The rows' labels, wrapped to a third of the width, with the width that they take and the height that each row needs. */
  function rowLabels(texts, width) {
    const data = texts.map(text => wrapped(text, width / 3));
    return {data, labels: Math.max(...data.map(textWidth)) + 2, pitch: Math.max(32, LINE_HEIGHT * Math.max(...data.map(lineCount)) + 6)};
  }

  /** Each mix in a row, with its ruin in a narrow panel at the right. */
  function rows(picture, width) {
    const {across, bars} = picture;
    const {legend, grid: {top}} = frame(inAnyBar(picture), width);
    const {data, labels, pitch} = rowLabels(bars.map(bar => bar.label), width);
    const [left, panel] = [labels + (across ? 34 : 12), bars[0].ruin ? Math.max(width / 5, 92) : 0];
    const names = {type: 'category', inverse: true, data, axisTick: {show: false}};
    const option = {
      height: 36 + Math.max(pitch * bars.length, across ? Math.max(textWidth(across), 130) : 40),
      legend,
      tooltip: barTips,
      grid: [{left, right: panel + 24, top: top - 8, bottom: 44, outerBoundsMode: 'none'}],
      xAxis: [shares()],
      yAxis: [{...names, name: across, nameLocation: 'middle', nameGap: labels + 16, nameMoveOverlap: false,
        axisLine: {show: false}, axisLabel: {interval: 0, ...spaced}}],
      series: stacks(picture, 27 / (width - left - panel - 24)),
    };
    if (panel) {
      option.grid.push({...option.grid[0], left: width - panel, right: 56});
      option.xAxis.push({gridIndex: 1, name: 'Ruin', nameTextStyle: spaced, nameLocation: 'middle', nameGap: 28,
        min: 0, max: ({max}) => max || 1,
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
    const largest = Math.max(...series.flatMap(each => each.values).map(Math.abs));
    const drawn = ({name, stack, values}) => ({
      type: 'bar', name, stack, stackStrategy: waterfall ? 'all' : 'samesign', data: values.map(value => value ?? (waterfall ? {value: 0, label: {show: false}} : null)),
      barCategoryGap: '28%', barGap: '8%',
      color: name ? COLOURS[names.indexOf(name) % COLOURS.length] : 'transparent', silent: !name,
      label: {show: waterfall && !!name, position: 'right', color: INK, formatter: ({value}) => spelt(x, value, 3, largest)},
    });
    const {legend, grid} = frame(waterfall ? [] : names, width);
    return {
      legend,
      grid: {...grid, right: waterfall ? 60 : grid.right},
      tooltip: {confine: true, formatter: item => `${escaped(item.name)}<br>${item.marker}${escaped(item.seriesName)}: ${tip(x, item.value)}`},
      xAxis: axis(x, [largest], roomAcross(width) - 60, {scale: false, splitNumber: ticks(width)}),
      yAxis: {type: 'category', inverse: true, data: rowLabels(categories, width).data, axisTick: {show: false}, axisLabel: {interval: 0, ...spaced}},
      series: series.map(drawn),
    };
  }

  function paint(element, width) {
    if (!width || echarts.getInstanceByDom(element)?.getWidth() === width) return;
    const picture = pictures[element.dataset.picture];
    const {height: plot = PLOT_HEIGHT, ...option} = {categories, chart, cloud, columns, rows}[picture.kind](picture, width);
    const height = [option.grid].flat()[0].top + 8 + plot;
    echarts.dispose(element);
    element.style.height = `${height}px`;
    echarts.init(element, null, {renderer: 'svg', width, height}).setOption({animation: false, ...option});
    element.querySelector('svg').setAttribute('viewBox', `0 0 ${width} ${height}`);
  }

  const inSight = () => [...document.querySelectorAll('.chart')].filter(element => !element.closest('.aside, details:not([open])'));
  let printing = false;

  /** Draws what can be seen and has not yet been drawn at its present width. A sheet has one width, whatever the window's. */
  function draw() {
    for (const element of inSight()) {
      paint(element, printing ? PRINTED_WIDTH * (element.closest('.wide') ? 1 : 0.48) : element.clientWidth);
    }
  }

  function show(chosen) {
    document.querySelectorAll('.view').forEach((view, place) => view.classList.toggle('aside', place !== chosen));
    draw();
  }

  // Mixes in rows need the whole width, and so does a picture that has no other to share it with.
  for (const group of document.querySelectorAll('.charts')) {
    for (const figure of group.children) {
      figure.classList.toggle('wide', group.children.length === 1 || pictures[figure.querySelector('.chart').dataset.picture].kind === 'rows');
    }
  }
  const chooser = document.getElementById('objective');
  chooser?.addEventListener('change', () => show(chooser.selectedIndex));
  document.addEventListener('toggle', draw, true);
  addEventListener('resize', draw);

  // Every section is printed, but a long table only if the reader has opened it.
  let unfolded = [];
  addEventListener('beforeprint', () => {
    unfolded.push(...document.querySelectorAll('details:not([open], .long)'));
    unfolded.forEach(section => section.open = true);
    printing = true;
    draw();
  });
  addEventListener('afterprint', () => {
    unfolded.forEach(section => section.open = false);
    [unfolded, printing] = [[], false];
    draw();
  });
  show(chooser?.selectedIndex ?? 0);
})();
