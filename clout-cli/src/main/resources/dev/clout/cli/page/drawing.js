// The drawn graph. Rows below data.drawn are its nodes, or its edges where those play.

function createDrawing(data, onSelect) {
  const container = byId('drawing');
  const ofEdges = data.player === 'edge';
  const edges = range(data.edges.length / 2).map(i =>
    ({ data: { id: `e${i}`, source: `${data.edges[2 * i]}`, target: `${data.edges[2 * i + 1]}` } }));
  const cy = cytoscape({
    container,
    elements: { nodes: range(data.nodes.length).map(row => ({ data: { id: `${row}` } })), edges },
    layout: { name: 'null' },
    minZoom: 0.5,
    maxZoom: 12,
    autounselectify: true,
    style: [
      { selector: 'node', style: {
        'border-color': '#55657a', color: '#1b2430', 'text-valign': 'top', 'text-outline-color': '#fff',
        'font-family': 'system-ui, Arial, sans-serif' } },
      { selector: 'edge', style: {
        'line-color': '#9aa7b5', opacity: edges.length > 600 ? 0.3 : 0.55, 'curve-style': 'straight', 'arrow-scale': 0.5,
        'target-arrow-color': '#9aa7b5', 'target-arrow-shape': data.directed ? 'triangle' : 'none' } },
      { selector: 'node.faded', style: { opacity: 0.25 } },
      { selector: 'edge.faded', style: { opacity: 0.08 } },
      { selector: 'node.chosen', style: { 'border-color': '#000' } },
    ],
  });
  const node = row => cy.getElementById(`${row}`);
  let look;
  let selected;
  let places = [];

  /** The layout draws on Math.random, so a seeded stand-in makes the page look the same each time. */
  function layOut() {
    const random = Math.random;
    let state = 1;
    Math.random = () => (state = (state * 48271) % 2147483647) / 2147483647;
    cy.layout({ name: 'fcose', quality: 'proof', animate: false, fit: false, idealEdgeLength: 70, nodeRepulsion: 9000 }).run();
    Math.random = random;
    places = cy.nodes().map(one => ({ ...one.position() }));
  }

  /** Stretches the layout over the box, so that sizes are in pixels at any width. */
  function fit() {
    cy.resize();
    const scale = (axis, size) => {
      const low = Math.min(...places.map(place => place[axis]));
      const span = Math.max(...places.map(place => place[axis])) - low;
      return place => (span > 0 ? 32 + ((size - 64) * (place[axis] - low)) / span : size / 2);
    };
    const x = scale('x', container.clientWidth);
    const y = scale('y', container.clientHeight);
    cy.nodes().positions((one, i) => ({ x: x(places[i]), y: y(places[i]) }));
    cy.viewport({ zoom: 1, pan: { x: 0, y: 0 } });
    restyle();
  }

  /** Edges carry the look, and the ends of the leading ones their names. */
  function restyleEdges() {
    const zoom = cy.zoom();
    const claim = labelSpace();
    const urgency = row => (row === selected ? -1 : look.priority(row));
    const order = range(data.drawn).sort((a, b) => urgency(a) - urgency(b));
    const edge = row => cy.getElementById(`e${row}`);
    const named = new Set(order.slice(0, Math.round((data.nodes.length <= 40 ? data.drawn : 12) * zoom * zoom))
      .flatMap(row => [data.edges[2 * row], data.edges[2 * row + 1]]));
    cy.batch(() => {
      order.forEach((row, place) => edge(row).style({
        width: (1.2 + 7 * look.weight(row) + (row === selected ? 2 : 0)) / Math.sqrt(zoom), opacity: 1, 'z-index': data.drawn - place,
        'line-color': row === selected ? OKABE_ITO[5] : look.colour(row), 'target-arrow-color': look.colour(row),
        'line-style': look.isGiven(row) ? 'dashed' : 'solid', 'curve-style': data.directed ? 'bezier' : 'straight',
      }));
      cy.nodes().style({ width: 6 / Math.sqrt(zoom), height: 6 / Math.sqrt(zoom), 'background-color': '#55657a', label: '' });
      for (const end of named) {
        const text = shortened(data.nodes[end]);
        const at = node(end).renderedPosition();
        if (claim(at.x - 3.5 * text.length, at.y - 17, 7 * text.length, 13)) {
          node(end).style({ label: text, 'font-size': 12 / zoom, 'text-outline-width': 2 / zoom });
        }
      }
    });
  }

  function restyle() {
    if (look) (ofEdges ? restyleEdges : restyleNodes)();
  }

  function restyleNodes() {
    const zoom = cy.zoom();
    const room = Math.sqrt((container.clientWidth * container.clientHeight) / Math.max(data.drawn, 40));
    const claim = labelSpace();
    const near = selected === undefined ? cy.collection() : node(selected).closedNeighborhood();
    const urgency = row => (row === selected ? -Number.MAX_VALUE : Math.min(look.priority(row), 1e15) - (near.has(node(row)) ? 1e16 : 0));
    let labels = data.drawn <= 40 ? 40 : Math.round((container.clientWidth / 40) * zoom * zoom);
    cy.batch(() => {
      cy.elements().toggleClass('faded', near.nonempty());
      near.removeClass('faded');
      cy.edges().style('width', 1 / Math.sqrt(zoom));
      range(data.drawn).sort((a, b) => urgency(a) - urgency(b)).forEach((row, place) => {
        const size = (3 + room * 0.07 + (10 + room * 0.2) * Math.sqrt(look.weight(row))) / Math.sqrt(zoom);
        const text = (look.prefix?.(row) ?? '') + shortened(data.names[row]);
        const at = node(row).renderedPosition();
        const width = 7 * text.length;
        const shift = Math.max(0, width / 2 - at.x) - Math.max(0, at.x + width / 2 - container.clientWidth);
        const wanted = labels > 0 && (data.drawn <= 40 || zoom > 1.5 || near.has(node(row)) || look.priority(row) < Infinity);
        const inView = at.x > 0 && at.x < container.clientWidth && at.y > 0 && at.y < container.clientHeight;
        const labelled = wanted && inView && claim(at.x + shift - width / 2, at.y - (size * zoom) / 2 - 14, width, 13);
        if (labelled) {
          labels--;
          claim(at.x - (size * zoom) / 2, at.y - (size * zoom) / 2, size * zoom, size * zoom);
        }
        node(row).toggleClass('chosen', row === selected).style({
          width: size, height: size, 'background-color': look.colour(row), shape: look.shape?.(row) ?? 'ellipse',
          'border-width': (row === selected ? 3 : 0.6) / zoom, 'z-index': (labelled ? 2 : 1) * data.drawn - place,
          label: labelled ? text : '', 'font-size': 12 / zoom, 'text-outline-width': 2 / zoom, 'text-margin-x': shift / zoom,
        });
      });
    });
  }

  let timer;
  let width = container.clientWidth;
  cy.on('viewport', () => {
    clearTimeout(timer);
    timer = setTimeout(restyle, 120);
  });
  cy.on('tap', event => {
    if (event.target === cy) onSelect(undefined);
    else if (event.target.isEdge() === ofEdges) onSelect(Number(event.target.id().replace('e', '')));
  });
  byId('fit').addEventListener('click', fit);
  window.addEventListener('resize', () => {
    if (container.clientWidth !== width) fit();
    width = container.clientWidth;
  });
  if (data.nodes.length > 0) layOut();
  fit();

  return {
    degrees: range(data.nodes.length).map(row => node(row).degree()),
    show(newLook, newSelected) {
      look = newLook;
      selected = newSelected;
      restyle();
    },
  };
}
