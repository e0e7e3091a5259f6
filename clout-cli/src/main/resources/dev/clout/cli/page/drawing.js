// The drawing on the screen. A large network is painted on a hidden canvas, in slices of time so that the page stays
// responsive. Meanwhile the last finished picture is moved and scaled to follow panning and zooming.

const MARGIN = 24;
const SLICE_MILLIS = 14;
const REST_MILLIS = 120;
const MOST_DRAGGABLE = 2000;

/** Each node's and disc's place in pixels. A computed layout may be stretched a little to fill the box. */
function fitPlaces(data, width, height, isFlipped) {
  const { discs = { x: [], y: [], radii: [] } } = data;
  const extent = axis => d3.extent([...data[axis], ...discs[axis].flatMap((centre, i) => [centre - discs.radii[i], centre + discs.radii[i]])]);
  const [[left, right], [top, bottom]] = [extent('x'), extent('y')];
  const margin = data.x.length > 500 ? MARGIN : 1.5 * MARGIN;
  const [mostX, mostY] = [(width - 2 * margin) / (right - left || 1), (height - 2 * margin) / (bottom - top || 1)];
  const scale = Math.min(mostX, mostY);
  const stretch = data.origin === 'layout' && !data.discs ? 1.35 : 1;
  const toX = value => width / 2 + Math.min(mostX, stretch * scale) * (value - (left + right) / 2);
  const toY = value => height / 2 + (isFlipped ? -1 : 1) * Math.min(mostY, stretch * scale) * (value - (top + bottom) / 2);
  return { x: Float64Array.from(data.x, toX), y: Float64Array.from(data.y, toY), discX: discs.x.map(toX), discY: discs.y.map(toY), scale };
}

function createDrawing(data, onSelect) {
  const container = byId('drawing');
  const surface = d3.select(container);
  const zoom = d3.zoom().scaleExtent([0.5, data.origin === 'layout' ? Math.max(12, Math.sqrt(data.x.length)) : 500]).clickDistance(3);
  let width, height, ratio, canvas, places, shown, style, selection;
  let isFlipped = false;
  let transform = d3.zoomIdentity;

  /** The last finished picture, and one of the whole network to go behind it. Each has its canvas and transform. */
  let picture, overview;

  /** The picture being painted, and whether the last one took hardly longer than a frame. */
  let painting;
  let isQuick = true;
  let restTimer;

  const scene = () => createScene(data, style, places, transform, width, height);

  function compose() {
    const context = canvas.getContext('2d');
    context.clearRect(0, 0, width, height);
    for (const layer of new Set([overview, picture ?? painting])) {
      if (!layer) continue;
      const k = transform.k / layer.transform.k;
      context.drawImage(layer.canvas, transform.x - k * layer.transform.x, transform.y - k * layer.transform.y, k * width, k * height);
    }
    scene().paintOverlay(canvasPen(canvas), selection);
  }

  function repaint() {
    clearTimeout(restTimer);
    const target = newCanvas(width, height, ratio);
    painting = { canvas: target, transform, steps: scene().paintNetwork(canvasPen(target)), slices: 0 };
    container.setAttribute('aria-busy', true);
    paintSlice(painting);
  }

  function paintSlice(job) {
    if (job !== painting) return;
    const deadline = performance.now() + (job.slices++ === 0 ? 3 : 1) * SLICE_MILLIS;
    let isDone = false;
    while (!isDone && performance.now() < deadline) {
      for (let step = 0; step < 8 && !isDone; step++) isDone = job.steps.next().done;
      // A canvas defers its strokes. Reading a pixel forces them, so that the time of this slice includes them.
      job.canvas.getContext('2d').getImageData(0, 0, 1, 1);
    }
    isQuick = isDone && job.slices === 1 && performance.now() < deadline - SLICE_MILLIS;
    if (isDone) {
      [picture, painting] = [job, undefined];
      if (job.transform.k <= 1 && job.transform.x === 0 && job.transform.y === 0) overview = job;
      container.setAttribute('aria-busy', false);
    } else {
      setTimeout(() => paintSlice(job));
    }
    if (isDone || job.slices === 1 || (!picture && job.slices % 10 === 0)) compose();
  }

  /**
   * Follows a pan or zoom. If painting is quick it repaints; otherwise it moves the old picture, and repaints when the
   * gesture pauses.
   */
  function follow() {
    if (isQuick) return repaint();
    painting = picture ? undefined : painting;
    container.setAttribute('aria-busy', true);
    compose();
    clearTimeout(restTimer);
    restTimer = setTimeout(repaint, REST_MILLIS);
  }

  function restyle() {
    style = styleOf(data, shown.view, shown.look, shown.focus, width * height);
    overview = undefined;
    repaint();
  }

  function fit() {
    [width, height, ratio] = [container.clientWidth, container.clientHeight, window.devicePixelRatio];
    canvas = newCanvas(width, height, ratio);
    container.replaceChildren(canvas);
    places = fitPlaces(data, width, height, isFlipped);
    [picture, transform] = [undefined, d3.zoomIdentity];
    surface.call(zoom.transform, transform);
    restyle();
  }

  function selectionOf(row) {
    if (!(row < data.drawn)) return undefined;
    const touches = edge => data.sources[edge] === row || data.targets[edge] === row;
    return { row, edges: data.player === 'node' ? range(data.drawnEdges).filter(touches) : [] };
  }

  /** Pans to a node that is out of view. */
  function reveal(node) {
    const [x, y] = transform.apply([places.x[node], places.y[node]]);
    if (!(x >= 0 && x <= width && y >= 0 && y <= height)) surface.call(zoom.translateTo, places.x[node], places.y[node]);
  }

  function tooltip(x, y) {
    const [node, disc] = [scene().nodeAt(x, y), scene().discAt(x, y)];
    return node !== undefined ? data.nodes[node] : disc >= 0 ? counted(data.discs.sizes[disc], 'node') : '';
  }

  const drag = d3.drag().container(container).clickDistance(3)
    .filter(event => !event.button && data.x.length <= MOST_DRAGGABLE && !data.discs && !(event.touches?.length > 1))
    .subject(event => {
      const node = scene().nodeAt(event.x, event.y);
      return node === undefined ? null : { node, x: transform.applyX(places.x[node]), y: transform.applyY(places.y[node]) };
    })
    .on('drag', event => {
      [places.x[event.subject.node], places.y[event.subject.node]] = transform.invert([event.x, event.y]);
      overview = undefined;
      follow();
    });
  zoom.on('zoom', event => {
    if (event.transform === transform) return;
    transform = event.transform;
    follow();
  });
  surface.call(drag).call(zoom)
    .on('click', event => onSelect((data.player === 'edge' ? scene().edgeAt : scene().nodeAt)(...d3.pointer(event))))
    .on('mousemove', event => (container.title = tooltip(...d3.pointer(event))));
  byId('fit').addEventListener('click', fit);
  byId('flip').hidden = data.origin !== 'plane';
  byId('flip').addEventListener('click', () => {
    isFlipped = !isFlipped;
    fit();
  });
  window.addEventListener('resize', () => (container.clientWidth !== width || window.devicePixelRatio !== ratio) && fit());

  return {
    show(view, look, selected, focus) {
      const isRestyled = view !== shown?.view || focus !== shown.focus;
      [shown, selection] = [{ view, look, focus }, selectionOf(selected)];
      if (!canvas) fit();
      else if (isRestyled) restyle();
      else compose();
      if (selection && data.player === 'node') reveal(selected);
    },

    size: () => [width, height],

    /** Paints all that is on show, at once. */
    paint(pen) {
      Array.from(scene().paintNetwork(pen));
      scene().paintOverlay(pen, selection);
    },
  };
}
