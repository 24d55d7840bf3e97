'use strict';
(() => {
  const {charts, explorer: data} = JSON.parse(document.getElementById('data').textContent);
  const assets = Object.keys(data?.portfolios[0].mix ?? {});
  // Okabe and Ito's colours, which colour-blind readers can tell apart.
  const COLOURS = ['#56b4e9', '#0072b2', '#009e73', '#d55e00', '#e69f00', '#cc79a7', '#f0e442', '#555555'];
  const FANS = {assets: 'Assets', dividend: 'Dividend', published_free_asset_ratio: 'Published free asset ratio'};
  const percent = x => (100 * x).toLocaleString('en', {maximumSignificantDigits: 3}) + '%';
  const amount = x => x.toLocaleString('en', {maximumSignificantDigits: 4});
  const text = echarts.format.encodeHTML;
  const axis = (name, formatter, nameGap, more) =>
    ({type: 'value', name, nameLocation: 'middle', nameGap, axisLabel: {formatter, hideOverlap: true}, ...more});

  function draw(element, option) {
    const chart = echarts.getInstanceByDom(element) ?? echarts.init(element, null, {renderer: 'svg'});
    chart.setOption({animation: false, grid: {left: 80, right: 24, top: 40, bottom: 48}, legend: {top: 0}, ...option}, true);
  }

  function scatter(id, objective, risk, riskAxis, limit) {
    const terms = data.objectives[objective].terms;
    const dot = place => ({value: [risk(data.portfolios[place]), data.portfolios[place][terms].mean], place});
    const series = (name, places, symbolSize, color, more) =>
      ({type: 'scatter', name, data: places.map(dot), symbolSize, itemStyle: {color, opacity: 0.9}, progressive: 0, ...more});
    const describe = ({data: {place}}) => {
      const portfolio = data.portfolios[place];
      return [
        ...data.optima.filter(o => o.portfolio === place).map(o => `<b>${text(o.objective)}</b>`),
        ...assets.filter(a => portfolio.mix[a] > 0).map(a => `${percent(portfolio.mix[a])} ${text(a)}`),
        `mean ${amount(portfolio[terms].mean)}, ruin ${percent(portfolio.ruin)}`].join('<br>');
    };
    const markLine = limit === undefined ? undefined
      : {silent: true, symbol: 'none', label: {formatter: 'ruin limit'}, data: [{xAxis: limit}]};
    draw(document.getElementById(id), {
      tooltip: {formatter: describe},
      xAxis: riskAxis,
      yAxis: axis(`Mean ${terms} payout`, amount, 62, {scale: true}),
      series: [
        series('Mixes', [...data.portfolios.keys()], 5, '#b4bec8'),
        series('Efficient', data.efficient[terms], 6, COLOURS[1]),
        series('Optima', data.optima.map(o => o.portfolio), 10, COLOURS[4], {symbol: 'diamond'}),
        series('This optimum', [data.optima[objective].portfolio], 16, COLOURS[3], {symbol: 'diamond', markLine})],
    });
  }

  function glidePath(steps) {
    draw(document.getElementById('glide-path'), {
      tooltip: {trigger: 'axis', valueFormatter: percent},
      xAxis: {type: 'category', name: 'Years from now', nameLocation: 'middle', nameGap: 30, data: steps.map(s => s.year)},
      yAxis: axis('Share of the fund', percent, 50, {max: 1}),
      series: assets.map((name, a) =>
        ({type: 'bar', stack: 'mix', name, color: COLOURS[a % COLOURS.length], data: steps.map(s => s.mix[name])})),
    });
  }

  /** Each year is [year, mean, and the 5, 25, 50, 75 and 95% points]. */
  function fan(element, figure, years) {
    const format = figure.endsWith('ratio') || figure === 'ruined' ? percent : amount;
    const line = (value, more) => ({type: 'line', symbol: 'none', color: COLOURS[1], data: years.map(value), ...more});
    const band = (low, high) => {
      const hidden = {stack: `${low}`, stackStrategy: 'all', lineStyle: {opacity: 0}, tooltip: {show: false}};
      return [line(y => y[low], hidden), line(y => y[high] - y[low], {...hidden, areaStyle: {opacity: 0.2}})];
    };
    draw(element, {
      legend: {show: false},
      tooltip: {trigger: 'axis', valueFormatter: format},
      xAxis: {type: 'category', boundaryGap: false, name: 'Years from now', nameLocation: 'middle', nameGap: 30, data: years.map(y => y[0])},
      yAxis: axis(FANS[figure] ?? 'Ruined by then', format, 62),
      series: figure === 'ruined' ? [line(y => y[1], {name: 'ruined', color: COLOURS[3]})]
        : [...band(2, 6), ...band(3, 5), line(y => y[4], {name: 'median'})],
    });
  }

  function show(objective) {
    const {terms, max_ruin: limit} = data.objectives[objective];
    const optimum = data.optima[objective];
    scatter('mean-sd', objective, p => p[terms].sd ?? 0, axis(`Standard deviation of the ${terms} payout`, amount, 30, {scale: true}));
    scatter('mean-ruin', objective, p => p.ruin, axis('Probability of ruin', percent, 30), limit);
    if (optimum.glide_path) glidePath(optimum.glide_path);
    const holder = document.getElementById('fans');
    [...holder.children].forEach(element => echarts.dispose(element));
    const fans = Object.entries(data.fans?.[optimum.portfolio] ?? {});
    holder.replaceChildren(...fans.map(() => Object.assign(document.createElement('div'), {className: 'chart'})));
    fans.forEach(([figure, years], i) => fan(holder.children[i], figure, years));
  }

  function plain(element, {x, y, series}) {
    const formats = {amount, percent, year: value => `${+value.toFixed(2)}`};
    const names = [...new Set(series.map(s => s.name))];
    const drawn = ({name, mark, points}) => {
      const color = COLOURS[(names.indexOf(name) + 1) % COLOURS.length];
      if (mark === 'band') {
        const outline = [...points.map(p => [p[0], p[1]]), ...points.map(p => [p[0], p[2]]).reverse()];
        const renderItem = ({dataIndex}, api) => dataIndex > 0 ? null
          : {type: 'polygon', shape: {points: outline.map(p => api.coord(p))}, style: {fill: color, opacity: 0.2}};
        return {type: 'custom', name, color, data: outline, renderItem, silent: true, tooltip: {show: false}};
      }
      const type = {line: 'line', dots: 'scatter', bars: 'bar'}[mark];
      return {type, name, color, data: points, showSymbol: false, symbolSize: 6, progressive: 0};
    };
    draw(element, {
      tooltip: {trigger: 'axis', valueFormatter: formats[y.unit]},
      legend: {top: 0, type: 'scroll', show: names.length > 1},
      xAxis: axis(x.label, formats[x.unit], 30, {scale: true}),
      yAxis: axis(y.label, formats[y.unit], 62, {scale: !series.some(s => s.mark === 'bars')}),
      series: series.map(drawn),
    });
  }

  document.querySelectorAll('.plain').forEach((element, i) => plain(element, charts[i]));
  addEventListener('resize', () => document.querySelectorAll('.chart').forEach(e => echarts.getInstanceByDom(e)?.resize()));
  if (data) {
    const chooser = document.getElementById('objective');
    data.optima.forEach(optimum => chooser.add(new Option(optimum.objective)));
    chooser.addEventListener('change', () => show(chooser.selectedIndex));
    show(0);
  }
})();
