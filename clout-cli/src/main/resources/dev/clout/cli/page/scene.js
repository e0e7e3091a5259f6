// What the drawing shows, for any pen. The network may take a while, so it is painted by generators that can pause.
// The labels and the selection go on top, and are quick.

const EDGE_COLOUR = '#7d8ea3';
const EDGES_PER_STROKE = 64;
const NODES_PER_PAUSE = 200;
const MOST_ARROWHEADS = 3000;
const SMALL_GRAPH = 40;

/** How edges fade. Below an opacity of an eighth a canvas rounds colours badly, so from there they grow paler instead. */
const SHADES = range(13).map(shade => ({ opacity: Math.max(0.125, 0.55 * 0.72 ** shade), pallor: Math.max(0, 0.1 * (shade - 4.5)) }));

/** Edge density is measured on a grid of squares this many pixels wide, from a sample of this many edges. */
const SHADE_CELL = 24;
const SHADE_SAMPLE = 8000;

const darker = colour => d3.color(colour).darker(0.7).formatHex();

/** How each drawn node and edge looks under one view. `focus` is a region to which all others yield. */
function styleOf(data, view, look, focus, area) {
  const nodes = range(data.x.length);
  const edges = range(data.drawnEdges);
  const regionColour = region => (focus === undefined || region === focus ? look.regionColour(region) : '#dfe4ea');
  const regionOf = node => view.regions?.[node] ?? -1;
  const room = Math.sqrt((data.discs ? area / 4 : area) / Math.max(nodes.length, SMALL_GRAPH));
  const least = Math.min(0.16 * room, 1.3 + 0.04 * room);
  const edgeColour = edge => {
    const region = regionOf(data.sources[edge]);
    return region >= 0 && region === regionOf(data.targets[edge]) && (focus ?? region) === region ? regionColour(region) : EDGE_COLOUR;
  };
  const common = { look, discColour: disc => (view.discRegions?.[disc] >= 0 ? regionColour(view.discRegions[disc]) : STEEL) };
  const byPriority = rows => d3.sort(rows, look.priority);

  if (data.player === 'edge') {
    const isMarked = edge => edge < data.rows && (look.isMember?.(edge) ?? (edges.length <= 2000 || look.weight(edge) > 0.01));
    const marked = byPriority(edges.filter(isMarked));
    const ends = marked.slice(0, look.isMember || nodes.length <= SMALL_GRAPH ? undefined : 2000).flatMap(edge => [data.sources[edge], data.targets[edge]]);
    const named = new Set(ends);
    return {
      ...common,
      radii: nodes.map(() => Math.min(3, least)),
      colour: node => (view.regions ? regionColour(regionOf(node)) : nodes.length > 1000 ? STEEL : '#55657a'),
      shape: () => CIRCLE,
      isMember: () => false,
      label: node => shortened(data.nodes[node]),
      order: [...named, ...nodes.filter(node => !named.has(node))],
      leading: named.size,
      marked,
      plain: d3.group(edges.filter(edge => !isMarked(edge)), edgeColour),
    };
  }

  const order = byPriority(nodes);
  return {
    ...common,
    radii: radiiOf(nodes.map(look.weight), least, 6 + 0.09 * room, area),
    colour: node => (focus === undefined ? look.colour(node) : regionColour(regionOf(node))),
    shape: look.shape,
    isMember: node => look.isMember?.(node),
    label: node => (look.prefix?.(node) ?? '') + shortened(data.nodes[node]),
    order: focus === undefined ? order : d3.sort(order, node => regionOf(node) !== focus),
    leading: look.labelsAtFirst ?? nodes.length,
    marked: [],
    plain: data.discs ? new Map() : d3.group(edges, edgeColour),
  };
}

/** Heavier nodes are larger. Where they would cover too much of the picture, first the lighter ones shrink, and then all. */
function radiiOf(weights, least, mostGrowth, area) {
  const allowed = (weights.length > 500 ? 0.12 : 0.16) * area;
  let [power, growth] = [0.5, mostGrowth];
  const radius = weight => least + growth * weight ** power;
  while (growth > 1 && Math.PI * d3.sum(weights, weight => radius(weight) ** 2) > allowed) {
    if (power < 1.5) power += 0.2;
    else growth *= 0.85;
  }
  return weights.map(radius);
}

/** The drawing under one style, at one zoom. `places` holds each node's and disc's place in pixels before any zoom. */
function createScene(data, style, places, transform, width, height) {
  const { k } = transform;
  const x = node => transform.x + k * places.x[node];
  const y = node => transform.y + k * places.y[node];
  const swell = k ** (data.x.length > 500 ? 0.62 : 0.45);
  const radius = node => Math.min(style.radii[node] * swell, 9 + 1.6 * style.radii[node]);
  const inView = (node, margin) => x(node) > -margin && x(node) < width + margin && y(node) > -margin && y(node) < height + margin;
  const ends = edge => [x(data.sources[edge]), y(data.sources[edge]), x(data.targets[edge]), y(data.targets[edge])];
  const edgeWidth = edge => (data.x.length > 1000 ? 0.9 : 1.2) + 6 * style.look.weight(edge);

  function mayShow(edge) {
    const [from, to] = [data.sources[edge], data.targets[edge]];
    return Math.max(x(from), x(to)) > 0 && Math.min(x(from), x(to)) < width && Math.max(y(from), y(to)) > 0 && Math.min(y(from), y(to)) < height;
  }

  /**
   * Gives each edge a shade, from 0 for the darkest. The more line there is around its middle, the fainter it is, so that
   * a dense part shows its structure while a lone bridge stays in sight. A sample of the edges measures that.
   */
  function edgeShades(edges) {
    const across = Math.ceil(width / SHADE_CELL) + 1;
    const clamp = (value, most) => Math.round(Math.max(0, Math.min(value, most)) / SHADE_CELL);
    const cellAt = (pointX, pointY) => clamp(pointX, width) + across * clamp(pointY, height);
    const ink = new Float32Array(across * (Math.ceil(height / SHADE_CELL) + 1));
    const stride = Math.ceil(edges.length / SHADE_SAMPLE);
    for (let i = 0; i < edges.length; i += stride) {
      const [fromX, fromY, toX, toY] = ends(edges[i]);
      const length = Math.hypot(toX - fromX, toY - fromY);
      const steps = Math.min(100, Math.ceil(length / SHADE_CELL));
      for (let step = 0.5; step < steps; step++) {
        const [atX, atY] = [fromX + ((toX - fromX) * step) / steps, fromY + ((toY - fromY) * step) / steps];
        if (atX > 0 && atX < width && atY > 0 && atY < height) ink[cellAt(atX, atY)] += (stride * length) / steps / SHADE_CELL ** 2;
      }
    }
    d3.blur2({ data: ink, width: across }, 1);
    const shades = ink.map(amount => Math.round(Math.max(0, Math.min(SHADES.length - 1, 1.7 * Math.log2(amount / 0.22)))));
    return edge => {
      const [from, to] = [data.sources[edge], data.targets[edge]];
      const along = share => shades[cellAt(x(from) + share * (x(to) - x(from)), y(from) + share * (y(to) - y(from)))];
      return Math.round((along(0.2) + along(0.5) + along(0.8)) / 3);
    };
  }

  /**
   * The stroke of a thin edge. In a large drawing it is one device pixel wide, and more opaque to make up for that,
   * which a canvas draws many times faster than one CSS pixel.
   */
  function thin(pen, opacity) {
    return data.drawnEdges > 2000 ? { width: 1 / pen.ratio, opacity: Math.min(1, opacity * pen.ratio) } : { opacity };
  }

  function* paintDiscs(pen) {
    const { discs } = data;
    const centre = disc => [transform.x + k * places.discX[disc], transform.y + k * places.discY[disc]];
    const most = d3.max(discs.edges);
    discs.edges.forEach((count, link) => pen.draw(line(...centre(discs.ones[link]), ...centre(discs.others[link])),
      { stroke: EDGE_COLOUR, width: 0.5 + 5 * (count / most), opacity: 0.25 + 0.4 * Math.sqrt(count / most) }));
    for (const disc of discs.sizes.keys()) {
      const colour = style.discColour(disc);
      const fill = d3.interpolateRgb(colour, '#fff')(disc === discs.rest ? 1 : 0.78);
      pen.draw(symbol(CIRCLE, ...centre(disc), k * places.scale * discs.radii[disc]), { fill, stroke: colour, width: 0.7, opacity: 0.92, dashed: disc === discs.rest });
      yield;
    }
  }

  function* paintPlainEdges(pen) {
    const shown = d3.sort(style.plain, ([colour]) => colour !== EDGE_COLOUR).map(([colour, edges]) => [colour, edges.filter(mayShow)]);
    const all = shown.flatMap(([, edges]) => edges);
    const hasArrows = data.directed && all.length <= MOST_ARROWHEADS;
    const shadeOf = edgeShades(all);
    for (const [colour, edges] of shown) {
      // Edges wait here until there are enough of one shade for a stroke.
      const waiting = SHADES.map(() => []);
      const flush = shade => {
        const some = waiting[shade].splice(0);
        if (some.length === 0) return;
        const { opacity, pallor } = SHADES[shade];
        const stroke = d3.interpolateRgb(colour, '#fff')(pallor);
        pen.draw(path => some.forEach(edge => line(...ends(edge))(path)), { stroke, ...thin(pen, opacity) });
        if (hasArrows) pen.draw(path => some.forEach(edge => headOf(edge, 0)(path)), { fill: stroke, opacity: Math.max(opacity, 0.4) });
      };
      for (const edge of edges) {
        const shade = shadeOf(edge);
        if (waiting[shade].push(edge) === EDGES_PER_STROKE) {
          flush(shade);
          yield;
        }
      }
      range(SHADES.length).forEach(flush);
      yield;
    }
  }

  function headOf(edge, lineWidth, at = ends(edge)) {
    const size = Math.min(6, Math.hypot(at[2] - at[0], at[3] - at[1]) / 4) + 2.2 * lineWidth;
    return arrowhead(...at, radius(data.targets[edge]), size);
  }

  /** An arc keeps to its right, so that it does not hide the one that runs the other way. */
  function paintMarkedEdge(pen, edge, stroke, lineWidth) {
    const at = ends(edge);
    if (data.directed) {
      const shift = (lineWidth / 2 + 0.5) / (Math.hypot(at[2] - at[0], at[3] - at[1]) || 1);
      const [dx, dy] = [shift * (at[1] - at[3]), shift * (at[2] - at[0])];
      at.forEach((value, i) => (at[i] = value + (i % 2 === 0 ? dx : dy)));
      pen.draw(headOf(edge, lineWidth, at), { fill: stroke });
      // The shaft ends inside the head, whose point would otherwise be blunt.
      const length = Math.hypot(at[2] - at[0], at[3] - at[1]) || 1;
      const share = Math.max(0, 1 - (radius(data.targets[edge]) + 2 * lineWidth) / length);
      [at[2], at[3]] = [at[0] + share * (at[2] - at[0]), at[1] + share * (at[3] - at[1])];
    }
    pen.draw(line(...at), { stroke, width: lineWidth, dashed: style.look.isGiven(edge) });
  }

  function paintNode(pen, node, isSelected) {
    const size = radius(node);
    const shape = symbol(size < 2.5 ? CIRCLE : style.shape(node), x(node), y(node), size);
    if (style.isMember(node)) pen.draw(shape, { stroke: '#fff', width: 5 });
    const outline = isSelected ? { stroke: '#000', width: 3 } : style.isMember(node) ? { stroke: INK, width: 1.5 } : size >= (k > 2 ? 1.8 : 3) ? { stroke: '#55657a', width: 0.6 } : {};
    // A speck has no outline, and would be lost among the edges in a pale colour.
    pen.draw(shape, { fill: size < 1 ? darker(style.colour(node)) : style.colour(node), ...outline });
  }

  function* paintNodes(pen) {
    for (let place = style.order.length - 1; place >= 0; place--) {
      if (inView(style.order[place], 40)) paintNode(pen, style.order[place]);
      if (place % NODES_PER_PAUSE === 0) yield;
    }
  }

  function* paintMarkedEdges(pen) {
    for (const edge of style.marked.filter(mayShow).reverse()) {
      paintMarkedEdge(pen, edge, style.look.colour(edge), edgeWidth(edge));
      yield;
    }
  }

  /** Names as many of the nodes as have room, in their order. No label covers another, or one of the first nodes. */
  function paintLabels(pen, nodes, most) {
    const claim = labelSpace();
    const claimNode = node => claim(x(node) - 0.7 * radius(node), y(node) - 0.7 * radius(node), 1.4 * radius(node), 1.4 * radius(node));
    const candidates = [];
    for (const node of nodes) {
      if (inView(node, 0) && candidates.push(node) >= 3 * most) break;
    }
    const first = new Set(candidates.slice(0, most));
    first.forEach(claimNode);
    let named = 0;
    for (const node of candidates) {
      if (named >= most) return;
      if (!first.has(node) && !claimNode(node)) continue;
      const text = style.label(node);
      const [length, size] = [textWidth(text), radius(node)];
      const centred = Math.max(2, Math.min(x(node) - length / 2, width - length - 2));
      const corners = [[centred, y(node) - size - 16], [centred, y(node) + size + 2], [x(node) + size + 4, y(node) - 7], [x(node) - size - 4 - length, y(node) - 7]];
      const corner = corners.slice(0, first.has(node) ? 4 : 1)
        .find(([left, top]) => left > 0 && left + length < width && top > 0 && claim(left - 2, top, length + 4, 14));
      if (corner) {
        if (data.x.length > 500) pen.draw(box(corner[0] - 2, corner[1], length + 4, 14), { fill: '#fff', opacity: 0.75 });
        pen.text(text, corner[0], corner[1] + 11);
        // In a large graph, a long label counts as more than one towards the limit.
        named += data.x.length > SMALL_GRAPH && !style.isMember(node) ? Math.max(1, length / 75) : 1;
      }
    }
  }

  /** Veils the network, and paints a node with its neighbours again on top. */
  function paintNeighbourhood(pen, selected, edges) {
    const near = new Set(edges.flatMap(edge => [data.sources[edge], data.targets[edge]]));
    const neighbours = style.order.filter(node => node !== selected && near.has(node));
    pen.draw(box(0, 0, width, height), { fill: '#fff', opacity: 0.72 });
    pen.draw(path => edges.forEach(edge => line(...ends(edge))(path)), { stroke: '#55657a', ...thin(pen, edges.length > 100 ? 0.35 : 0.7) });
    if (data.directed) pen.draw(path => edges.forEach(edge => headOf(edge, 0)(path)), { fill: '#55657a' });
    d3.reverse(neighbours).forEach(node => inView(node, 40) && paintNode(pen, node));
    paintNode(pen, selected, true);
    return [selected, ...neighbours];
  }

  return {
    *paintNetwork(pen) {
      pen.draw(box(0, 0, width, height), { fill: '#fff' });
      if (data.discs) yield* paintDiscs(pen);
      yield* paintPlainEdges(pen);
      const layers = [paintMarkedEdges, paintNodes];
      for (const layer of data.x.length > 1000 ? layers.reverse() : layers) yield* layer(pen);
    },

    /** `selection` is a drawn row and the drawn edges at it, if there is one. */
    paintOverlay(pen, selection) {
      const most = data.x.length <= SMALL_GRAPH ? SMALL_GRAPH : Math.min(80, Math.round((width / 36) * k ** (data.x.length > 500 ? 0.5 : 2)));
      const named = k > 1.5 || data.x.length <= SMALL_GRAPH ? style.order : style.order.slice(0, style.leading);
      if (!selection) {
        paintLabels(pen, named, style.look.isMember ? Math.max(most, Math.min(50, style.leading)) : most);
      } else if (data.player === 'node') {
        paintLabels(pen, paintNeighbourhood(pen, selection.row, selection.edges), most);
      } else {
        paintMarkedEdge(pen, selection.row, OKABE_ITO[5], edgeWidth(selection.row) + 2);
        paintLabels(pen, new Set([data.sources[selection.row], data.targets[selection.row], ...named.slice(0, 1000)]), most);
      }
    },

    /** The node under a point, or next to it. */
    nodeAt(pointX, pointY) {
      const gap = node => Math.hypot(x(node) - pointX, y(node) - pointY) - radius(node);
      const near = style.order.filter(node => Math.abs(x(node) - pointX) < 40 && gap(node) < 4);
      return near.find(node => gap(node) <= 0) ?? d3.least(near, gap);
    },

    /** The listed edge under a point, or next to it. */
    edgeAt(pointX, pointY) {
      const gap = edge => {
        const [fromX, fromY, toX, toY] = ends(edge);
        const [dx, dy] = [toX - fromX, toY - fromY];
        const along = Math.max(0, Math.min(1, ((pointX - fromX) * dx + (pointY - fromY) * dy) / (dx * dx + dy * dy || 1)));
        const isOnLeft = data.directed && dx * (pointY - fromY) < dy * (pointX - fromX);
        return Math.hypot(fromX + along * dx - pointX, fromY + along * dy - pointY) - edgeWidth(edge) / 2 + (isOnLeft ? 3 : 0);
      };
      return d3.least(range(Math.min(data.rows, data.drawnEdges)).filter(edge => gap(edge) < 5), gap);
    },

    discAt: (pointX, pointY) => data.discs?.sizes.findLastIndex((size, disc) =>
      Math.hypot(transform.invertX(pointX) - places.discX[disc], transform.invertY(pointY) - places.discY[disc]) < places.scale * data.discs.radii[disc]) ?? -1,
  };
}
