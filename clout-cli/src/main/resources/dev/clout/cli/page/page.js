// Holds what is on show, a view and perhaps a node, and keeps the drawing, the table and the chart in step with it.

(() => {
  const data = JSON.parse(byId('data').textContent);
  let view = data.views[0];
  let selected;

  function select(row) {
    selected = row;
    show();
  }

  function showChart(look) {
    const chart = CHARTS[view.kind](data, view, look, selected, select);
    byId('chart-title').textContent = chart.title;
    byId('chart').replaceChildren(...chart.parts);
    byId('chart-note').textContent = chart.note;
  }

  function showMovers() {
    if (view.kind !== 'scores') return;
    const [main, classic] = pairOf(data, view);
    const item = row => html('li', {},
      html('button', { type: 'button', click: () => select(row) }, data.names[row]),
      ` ranks ${whole(main.ranks[row])} in groups, ${whole(classic.ranks[row])} alone`);
    const list = (title, rows) => (rows.length === 0 ? [] : [html('h2', {}, title), html('ul', {}, ...rows.slice(0, 4).map(item))]);
    byId('movers').replaceChildren(...list('Rise most in rank', main.risers), ...list('Fall most in rank', main.fallers));
  }

  function showSelected() {
    if (selected === undefined) {
      byId('selected').replaceChildren(`Pick ${data.player === 'edge' ? 'an edge' : 'a node'} here or in the table. Scroll or pinch to zoom.`);
      return;
    }
    const figures = data.views.map((one, i) => `${one.name}: ${looks[i].words(selected)}`).join(' · ');
    byId('selected').replaceChildren(html('strong', {}, html('bdi', {}, data.names[selected])), selected < data.drawn ? ' · ' : ' (not drawn) · ', figures);
  }

  const currentLook = () => looks[data.views.indexOf(view)];

  function show() {
    switches.forEach((button, i) => button.setAttribute('aria-pressed', data.views[i] === view));
    byId('question').textContent = view.question;
    byId('account').textContent = view.account;
    byId('legend').replaceChildren(...currentLook().legend());
    drawing.show(currentLook(), selected);
    table.show(view, selected);
    showChart(currentLook());
    showMovers();
    showSelected();
  }

  document.title = `${data.source}: ${data.title}`;
  byId('title').textContent = data.title;
  byId('source').textContent =
    `${data.source} · ${whole(data.nodeCount)} nodes · ${whole(data.edgeCount)} ${data.directed ? 'arcs' : 'edges'}`;
  byId('players').textContent = data.player === 'edge' ? 'Edges' : 'Nodes';
  byId('caption').textContent = data.caption;
  byId('command').textContent = data.command;
  byId('notes').append(...data.notes.map(note => html('li', {}, note)));
  const switches = data.views.map(one => html('button', { type: 'button', click: () => { view = one; show(); } }, one.name));
  byId('views').append(...switches);
  byId('views').hidden = switches.length < 2;

  const drawing = createDrawing(data, select);
  const looks = data.views.map(one => LOOKS[one.kind](one, drawing.degrees));
  const table = createTable(data, looks, select);
  window.addEventListener('resize', () => showChart(currentLook()));
  show();
})();
