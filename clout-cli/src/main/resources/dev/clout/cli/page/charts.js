// The chart beside the drawing, one for each kind of view.

const MOST_POINTS = 1500;
const MOST_DOTS = 30;
const DASHES = ['', '7 3', '2 3', '9 3 2 3'];
const BOUND_STROKE = { fill: 'none', stroke: INK, 'stroke-dasharray': '2 3', 'stroke-width': 1.5 };
const ERROR_NOTE = 'Error bars span two standard errors each way, and may be thinner than the line.';
const UNREACHED_NOTE = 'A group that leaves a node unreached is not plotted. ';

const tickText = tick => tick.toLocaleString('en', { maximumSignificantDigits: 6, notation: Math.abs(tick) >= 1e6 ? 'compact' : 'standard' });

/** An empty plot with axes. Each axis gives its title, its ticks, and a value's share of its length. */
function plot(xAxis, yAxis) {
  const width = byId('chart').clientWidth;
  const height = Math.min(400, Math.max(280, width * 0.6));
  const [left, right, top, bottom] = [64, width - 22, 14, height - 42];
  const x = value => left + xAxis.share(value) * (right - left);
  const y = value => bottom - yAxis.share(value) * (bottom - top);
  const grid = { stroke: '#e8ecf0' };
  const root = svg('svg', { width, height, role: 'img', 'aria-label': `${yAxis.title} against ${xAxis.title}` },
    ...xAxis.ticks.flatMap(tick => [
      svg('line', { x1: x(tick), x2: x(tick), y1: top, y2: bottom, ...grid }),
      svg('text', { x: x(tick), y: bottom + 17, 'text-anchor': 'middle' }, tickText(tick))]),
    ...yAxis.ticks.flatMap(tick => [
      svg('line', { x1: left, x2: right, y1: y(tick), y2: y(tick), ...grid }),
      svg('text', { x: left - 8, y: y(tick) + 4, 'text-anchor': 'end' }, tickText(tick))]),
    svg('text', { x: (left + right) / 2, y: height - 5, 'text-anchor': 'middle' }, xAxis.title),
    svg('text', { transform: `translate(11 ${(top + bottom) / 2}) rotate(-90)`, 'text-anchor': 'middle' }, yAxis.title));
  return { root, x, y, width };
}

function linearAxis(title, low, high, leastStep = 0) {
  const rough = Math.max((high - low || 1) / 5, leastStep);
  const unit = 10 ** Math.floor(Math.log10(rough));
  const step = unit * [1, 2, 5, 10].find(factor => unit * factor >= rough);
  const first = Math.floor(low / step);
  const count = Math.max(1, Math.ceil(high / step) - first);
  return { title, ticks: range(count + 1).map(i => (first + i) * step), share: value => (value / step - first) / count };
}

/** Logarithmic, with rank 1 at the far end. */
function rankAxis(title, last) {
  const steps = last > 300 ? [1] : [1, 2, 5];
  const ticks = range(10).flatMap(power => steps.map(step => step * 10 ** power)).filter(tick => tick <= last);
  return { title, ticks, share: rank => 0.98 - (0.96 * Math.log(rank)) / Math.log(Math.max(last, 2)) };
}

/** The view and its classic counterpart, whichever of the two is on show. */
function pairOf(data, view) {
  const main = view.classic ? data.views[view.counterpart] : view;
  return [main, data.views[main.counterpart]];
}

const lineKey = (style, name) =>
  html('span', {}, svg('svg', { width: 32, height: 8, style: 'display:inline' }, svg('path', { d: 'M0 4H28', ...style })), ' ', name);

const errorBar = (at, y, value, error) => svg('line', { x1: at, x2: at, y1: y(value - 2 * error), y2: y(value + 2 * error), stroke: '#000' });

/** The worth of the best group of each size, and its bound. A click near a size shows that group. */
function sizeChart(data, view, onSwitch) {
  const worth = one => one.curve.at(-1);
  const valued = data.views.filter(one => worth(one) !== null);
  const bounded = valued.filter(one => one.bound !== undefined);
  const { root, x, y } = plot(linearAxis('size of the group', data.views[0].count, data.views.at(-1).count, 1),
    linearAxis(view.quantity, ...d3.extent([...valued.map(worth), ...bounded.map(one => one.bound)])));
  const stroke = { fill: 'none', stroke: OKABE_ITO[0], 'stroke-width': 2.5, 'stroke-linejoin': 'round' };
  const points = (views, value) => views.map(one => `${x(one.count)},${y(value(one))}`).join(' ');
  const half = Math.min(12, (x(1) - x(0)) / 2);
  root.append(svg('polyline', { points: points(valued, worth), ...stroke }));
  // A bound holds for its own size alone, so each is a dash and no line joins them.
  for (const one of bounded) {
    root.append(svg('line', { class: 'bound', x1: x(one.count) - half, x2: x(one.count) + half, y1: y(one.bound), y2: y(one.bound), ...BOUND_STROKE }));
  }
  for (const one of valued) {
    const bound = one.bound === undefined ? '' : `, bound ${rounded(one.bound)}`;
    if (one.errors) root.append(errorBar(x(one.count), y, worth(one), one.errors.at(-1)));
    root.append(svg('circle', {
      class: one === view ? 'point selected' : 'point', cx: x(one.count), cy: y(worth(one)),
      r: one === view ? 6 : valued.length > MOST_DOTS ? 2 : 4.5, fill: OKABE_ITO[0],
    }, svg('title', {}, `${one.name}: ${rounded(worth(one))}${bound}`)));
  }
  root.addEventListener('click', event => onSwitch(d3.least(data.views, one => Math.abs(x(one.count) - d3.pointer(event, root)[0]))));
  return {
    title: `The best ${view.quantity} for each size`,
    parts: [root, html('div', { class: 'keys' }, lineKey(stroke, 'the group found'),
      ...(bounded.length > 0 ? [lineKey(BOUND_STROKE, 'bound on any group of that size')] : []))],
    note: 'Click a size to see its group. ' + (valued.length < data.views.length ? UNREACHED_NOTE : '') + (view.errors ? ERROR_NOTE : ''),
  };
}

const CHARTS = {
  scores(data, view, look, selected, onSelect) {
    const [main, classic] = pairOf(data, view);
    const best = row => Math.min(main.ranks[row], classic.ranks[row]);
    const rows = range(data.rows).filter(row => !look.isGiven(row)).sort((a, b) => best(a) - best(b)).slice(0, MOST_POINTS);
    const cut = rows.length === MOST_POINTS;
    if (selected !== undefined && !look.isGiven(selected) && !rows.includes(selected)) rows.push(selected);
    const last = Math.max(1, ...rows.map(row => Math.max(main.ranks[row], classic.ranks[row])));
    const { root, x, y, width } = plot(rankAxis(`rank by ${classic.name}`, last), rankAxis(`rank by ${main.name}`, last));
    root.append(svg('line', { x1: x(1), y1: y(1), x2: x(last), y2: y(last), stroke: '#8794a3', 'stroke-dasharray': '4 4' }));
    for (const row of [...rows].reverse()) {
      const rise = classic.ranks[row] - main.ranks[row];
      root.append(svg('circle', {
        class: row === selected ? 'point selected' : 'point', cx: x(classic.ranks[row]), cy: y(main.ranks[row]),
        r: best(row) <= 50 || row === selected ? 4.5 : 2.5, opacity: best(row) <= 50 ? 0.85 : 0.4,
        fill: rise > 0 ? OKABE_ITO[0] : rise < 0 ? OKABE_ITO[1] : '#66727f', click: () => onSelect(row),
      }, svg('title', {}, data.name(row))));
    }
    const claim = labelSpace();
    const named = [selected, ...main.risers.slice(0, 4), ...main.fallers.slice(0, 4), ...rows.slice(0, 3)];
    for (const row of new Set(named.filter(one => one !== undefined && !look.isGiven(one)))) {
      const text = shortened(data.name(row));
      const length = 7 * text.length;
      const centre = x(classic.ranks[row]);
      const toRight = classic.ranks[row] < main.ranks[row] ? centre + 8 + length < width : centre - 8 - length < 66;
      const left = toRight ? centre + 8 : centre - 8 - length;
      if (claim(left, y(main.ranks[row]) - 7, length, 13)) {
        root.append(svg('text', { class: 'label', x: centre + (toRight ? 8 : -8), y: y(main.ranks[row]) + 4, 'text-anchor': toRight ? 'start' : 'end' }, text));
      }
    }
    const correlation = typeof main.correlation === 'number' ? `Rank correlation is ${main.correlation.toFixed(2)}, and the` : 'The';
    return {
      title: 'Whom the classic measure overlooks',
      parts: [root],
      note: 'Those above the line (blue) matter more in groups than alone; for those below it (orange), others can stand in. ' +
        `${correlation} two share ${main.overlap} of their top ${main.top}.` + (cut ? ` The best ${whole(MOST_POINTS)} ${data.player}s are plotted.` : ''),
    };
  },

  picks(data, view, look, selected, onSelect, onSwitch) {
    if (isOfRange(view)) return sizeChart(data, view, onSwitch);
    const count = d3.max(data.views, one => one.picks.length);
    const { root, x, y } = plot(linearAxis(`${data.player}s chosen`, 0, count, 1),
      linearAxis(view.quantity, ...d3.extent([...data.views.flatMap(one => one.curve), view.bound])));
    const colour = i => [...OKABE_ITO, '#8c8c8c', INK][i % 8];
    const stroke = i => ({
      fill: 'none', stroke: colour(i), 'stroke-dasharray': DASHES[i % DASHES.length],
      'stroke-width': data.views[i] === view ? 3.5 : 1.7, 'stroke-linejoin': 'round',
    });
    const keys = data.views.map((one, i) => lineKey(stroke(i), one.name));
    if (view.bound !== undefined) {
      root.append(svg('line', { class: 'bound', x1: x(0), x2: x(count), y1: y(view.bound), y2: y(view.bound), ...BOUND_STROKE }));
      keys.push(lineKey(BOUND_STROKE, `bound on ${view.rivals}`));
    }
    const sizesOf = one => range(one.curve.length).filter(size => one.curve[size] !== null);
    data.views.forEach((one, i) => root.append(
      svg('polyline', { points: sizesOf(one).map(size => `${x(size)},${y(one.curve[size])}`).join(' '), ...stroke(i) }),
      ...(sizesOf(one).length > MOST_DOTS + 1 ? [] : sizesOf(one)).map(size => svg('circle', { cx: x(size), cy: y(one.curve[size]), r: one === view ? 4 : 3, fill: colour(i) },
        svg('title', {}, `${size > 0 ? `${data.name(one.picks[size - 1])}: ` : ''}${rounded(one.curve[size])}`)))));
    for (const size of view.errors ? sizesOf(view) : []) root.append(errorBar(x(size), y, view.curve[size], view.errors[size]));
    return {
      title: `The ${view.quantity}, ${data.player} by ${data.player}`,
      parts: [root, html('div', { class: 'keys' }, ...keys)],
      note: (view.curve.includes(null, 1) ? UNREACHED_NOTE : '') + (view.errors ? ERROR_NOTE : ''),
    };
  },

  communities(data, view, look) {
    const shown = Math.min(view.sizes.length, byId('chart').clientWidth > 500 ? 20 : 10);
    const { root, x, y } = plot({ title: 'community', ticks: [], share: i => (i + 0.5) / shown }, linearAxis('nodes', 0, view.sizes[0] ?? 0, 1));
    const width = Math.min(60, (x(1) - x(0)) * 0.7);
    range(shown).forEach(i => root.append(
      svg('rect', { x: x(i) - width / 2, width, y: y(view.sizes[i]), height: y(0) - y(view.sizes[i]), rx: 2, fill: look.regionColour(i) }),
      svg('text', { x: x(i), y: y(0) + 17, 'text-anchor': 'middle' }, `${i + 1}`)));
    return {
      title: 'The sizes of the communities',
      parts: [root],
      note: shown < view.sizes.length ? `The largest ${shown} of ${whole(view.sizes.length)}.` : '',
    };
  },
};
