// Holds what is on show, a view and perhaps a player or a region, and keeps the drawing, the table and the chart in step with it.

/** The page's data. A row is a player's place among the nodes or the edges; the first `drawn` rows are in the drawing. */
function readData() {
  const data = JSON.parse(byId('data').textContent);
  const sources = Int32Array.from(d3.cumsum(data.sourceSteps));
  const edgeName = row => `${data.nodes[sources[row]]} ${data.directed ? '→' : '–'} ${data.nodes[data.targets[row]]}`;
  return data.player === 'edge'
    ? { ...data, sources, name: edgeName, drawn: data.drawnEdges }
    : { ...data, sources, name: row => data.nodes[row], drawn: data.x.length };
}

(() => {
  const data = readData();
  const looks = new Map(data.views.map(one => [one, LOOKS[one.kind](one, data)]));
  const lookOf = one => looks.get(one);
  let view = data.views.at(isOfRange(data.views[0]) ? -1 : 0);
  let selected, focus;

  function select(row) {
    [selected, focus] = [row, undefined];
    show();
  }

  function focusOn(region) {
    [selected, focus] = [undefined, region];
    show();
  }

  function switchTo(one) {
    view = one;
    show();
  }

  /** Fills in the control that switches views: a slider for a range, else buttons. Returns what marks the view on show. */
  function createSwitch() {
    byId('views').hidden = data.views.length < 2;
    if (isOfRange(view)) {
      const first = data.views[0].count;
      const slider = html('input', {
        id: 'size', type: 'range', min: first, max: data.views.at(-1).count, input: () => switchTo(data.views[slider.value - first]),
      });
      const label = html('label', { for: 'size' });
      byId('views').append(slider, label);
      return () => ([slider.value, label.textContent] = [view.count, view.name]);
    }
    const buttons = data.views.map(one => html('button', { type: 'button', click: () => switchTo(one) }, one.name));
    byId('views').append(...buttons);
    return () => buttons.forEach((button, i) => button.setAttribute('aria-pressed', data.views[i] === view));
  }

  function legendItem({ ramp, colour, text }) {
    const key = ramp ? html('span', { class: 'ramp', style: `background:linear-gradient(90deg,${ramp})` }) : colour ? swatch(colour) : '';
    return html('span', {}, key, text);
  }

  function showChart() {
    const chart = CHARTS[view.kind](data, view, lookOf(view), selected, select, switchTo);
    byId('chart-title').textContent = chart.title;
    byId('chart').replaceChildren(...chart.parts);
    byId('chart-note').textContent = chart.note;
  }

  function showMovers() {
    if (view.kind !== 'scores') return;
    const [main, classic] = pairOf(data, view);
    const item = row => html('li', {},
      html('button', { type: 'button', click: () => select(row) }, data.name(row)),
      ` ranks ${whole(main.ranks[row])} in groups, ${whole(classic.ranks[row])} alone`);
    const list = (title, rows) => (rows.length === 0 ? [] : [html('h2', {}, title), html('ul', {}, ...rows.slice(0, 4).map(item))]);
    byId('movers').replaceChildren(...list('Rise most in rank', main.risers), ...list('Fall most in rank', main.fallers));
  }

  function showSelected() {
    if (selected === undefined) {
      byId('selected').replaceChildren(`Pick ${data.player === 'edge' ? 'an edge' : 'a node'} here or in the table. Scroll or pinch to zoom.`);
      return;
    }
    const figures = peersOf(data, view).map(one => `${one.name}: ${lookOf(one).words(selected)}`).join(' · ');
    byId('selected').replaceChildren(html('strong', {}, html('bdi', {}, data.name(selected))), selected < data.drawn ? ' · ' : ' (not drawn) · ', figures);
  }

  function show() {
    markSwitch();
    byId('question').textContent = view.question;
    byId('account').textContent = view.account;
    byId('legend').replaceChildren(...lookOf(view).legend.map(legendItem));
    drawing.show(view, lookOf(view), selected, focus);
    table.show(view, () => SHEETS[view.kind](data, view, lookOf), selected, focus);
    showChart();
    showMovers();
    showSelected();
  }

  document.title = `${data.source}: ${data.title}`;
  byId('title').textContent = data.title;
  byId('source').textContent =
    `${data.source} · ${whole(data.nodeCount)} nodes · ${whole(data.edgeCount)} ${data.directed ? 'arcs' : 'edges'}`;
  byId('drawn').textContent = data.discs ? 'A summary of the network' : 'The network';
  byId('caption').textContent = data.caption;
  byId('command').textContent = data.command;
  byId('notes').append(...data.notes.map(note => html('li', {}, note)));

  const markSwitch = createSwitch();
  const drawing = createDrawing(data, select);
  const table = createTable(select, focusOn);
  const stem = () => `${data.source.replace(/(.)\..*/, '$1')} ${view.name}`.replace(/[^\p{L}\p{N}_]+/gu, '-');
  for (const format of ['png', 'svg']) {
    byId(format).addEventListener('click', () => savePicture(data, stem(), format, drawing, `${data.source}: ${view.name}`, lookOf(view).legend));
  }
  byId('csv').addEventListener('click', () => {
    const changed = saveTable(data, stem(), table.contents());
    byId('saved').textContent = changed === 0 ? '' : `The saved file has a ' before ${counted(changed, 'label')} that a spreadsheet would run as a formula.`;
  });
  window.addEventListener('resize', showChart);
  show();
})();
