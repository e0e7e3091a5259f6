// How each kind of view shows the network. The first colours are ones that colour-blind readers tell apart, and size,
// shape or a number always says the same.

const BLUES = ['#c5d9ea', '#84b6d9', '#2f82bd', '#08306b'];
const ORANGES = ['#c5d9ea', '#f3c48f', '#d9730d'];
const OKABE_ITO = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00'];
const PALETTE = [...OKABE_ITO, '#7a4fbf', '#a3b418', '#8c564b', '#d6246e', '#17a9b8', '#1f3a7a',
  '#f0776c', '#3d6b1f', '#c9a67a', '#b9a0f0', '#6b6b6b', '#8e1b8e', '#7fd69a', '#9c1c1c'];
const SHAPES = [d3.symbolCircle, d3.symbolSquare, d3.symbolTriangle, d3.symbolDiamond, d3.symbolStar];
const [CIRCLE, SQUARE] = SHAPES;
const INK = '#1b2430';
const MUTED = '#c3cbd5';
const STEEL = '#93a9c0';

/** Beyond the palette, hues a golden angle apart at three lightnesses. */
const FURTHER_COLOURS = range(60).map(i => d3.hcl((40 + 137.5 * i) % 360, 55, [68, 46, 57][i % 3]).formatHex());
const colourNumber = i => PALETTE[i] ?? FURTHER_COLOURS[i % FURTHER_COLOURS.length];

/** A ramp in a few dozen steps, so that many edges share a colour and can be drawn together. */
const rampOf = stops => d3.scaleQuantize([0, 1], d3.quantize(d3.piecewise(d3.interpolateRgb, stops), 48));

/** Whether a view is one size of a range. */
const isOfRange = view => view.count !== undefined;

/** The views whose figures stand beside this one's, with itself. The sizes of a range are too many for that. */
const peersOf = (data, view) => (isOfRange(view) ? [view] : data.views);

const swatch = colour => html('span', { class: 'swatch', style: `background:${colour}` });

/**
 * For each kind of view, a function that makes its look: how the drawing shows it. A look gives each player a weight
 * from 0 to 1, a colour, a shape, a priority for labels (low first) and a description, and has a legend. It may say how
 * many labels to show before any zoom. A look that sorts the nodes into regions also gives each region a colour.
 */
const LOOKS = {
  scores(view, data) {
    const sign = view.lowestFirst ? -1 : 1;
    const isGiven = row => view.ranks[row] === 0;
    const scores = view.scores.filter((score, row) => !isGiven(row) && row < data.drawn);
    const [worst, best] = d3.extent(scores, score => sign * score);
    const diverges = !view.lowestFirst && worst < 0 && best > 0;
    const floor = diverges ? 0 : worst;
    const share = score => (best > floor ? Math.max(0, (sign * score - floor) / (best - floor)) : 0.3);
    const [blue, orange] = [rampOf(BLUES), rampOf(ORANGES)];
    const colourOf = score =>
      diverges && score < 0 ? orange((score / worst) * Math.min(1, (-2 * worst / best) ** 0.25)) : blue(share(score) ** 0.6);
    return {
      isGiven,
      weight: row => (isGiven(row) ? 0.4 : share(view.scores[row])),
      colour: row => (isGiven(row) ? INK : colourOf(view.scores[row])),
      shape: row => (isGiven(row) ? SQUARE : CIRCLE),
      priority: row => view.ranks[row],
      words: row => isGiven(row) ? 'given' : `rank ${whole(view.ranks[row])}, score ${rounded(view.scores[row])}` +
        (view.errors ? ` ± ${rounded(view.errors[row], 2)}` : ''),
      legend: scores.length === 0 ? [] : [
        { text: rounded(sign * worst) },
        { ramp: range(28).map(i => colourOf(sign * (worst + ((best - worst) * i) / 27))), text: rounded(sign * best) },
        ...(diverges ? [{ colour: colourOf(worst), text: 'negative' }] : []),
        { text: `${data.player === 'edge' ? 'Thicker' : 'Larger'} and ${diverges ? 'bluer' : 'darker'} is more central.` },
        ...(view.ranks.includes(0) ? [{ colour: INK, text: 'given' }] : []),
      ],
    };
  },

  picks(view, data) {
    const members = [...view.picks, ...view.given];
    const places = new Map(members.map((row, i) => [row, i + 1]));
    const isGiven = row => places.get(row) > view.picks.length;
    const place = row => (isGiven(row) ? undefined : places.get(row));
    const effect = EFFECTS[view.effect ?? 'none'](view, data, members);
    const regionOf = row => (data.player === 'node' ? view.regions?.[row] ?? -1 : -1);
    return {
      ...effect,
      isGiven,
      place,
      isMember: row => places.has(row),
      weight: row => (places.has(row) ? Math.max(0.3, 1 - (0.45 * places.get(row)) / view.picks.length) : 0),
      colour: row => (places.has(row) ? effect.memberColour(places.get(row) - 1) : effect.regionColour(regionOf(row))),
      shape: row => (isGiven(row) ? SQUARE : CIRCLE),
      priority: row => places.get(row) ?? Infinity,
      labelsAtFirst: members.length,
      prefix: row => (place(row) ? `#${place(row)} · ` : ''),
      words: row => (isGiven(row) ? 'given' : place(row) ? `choice ${place(row)}` : effect.regionWords(regionOf(row))),
      legend: [...effect.legend, ...(view.given.length > 0 ? [{ text: `Given ${data.player}s are ${data.player === 'edge' ? 'dashed' : 'square'}.` }] : [])],
    };
  },

  communities(view, data) {
    const most = Math.max(1, d3.max(view.degrees) ?? 0);
    const heaviest = Math.min(0.6, (0.08 * most) / (d3.mean(view.degrees) || 1));
    const leads = row => view.leaders[view.regions[row]][0] === data.name(row);
    return {
      regionColour: region => (region < 0 ? MUTED : colourNumber(region)),
      weight: row => (heaviest * view.degrees[row]) / most,
      colour: row => colourNumber(view.regions[row]),
      shape: row => SHAPES[view.regions[row] % SHAPES.length],
      priority: row => (leads(row) ? view.regions[row] - 2 * data.nodeCount : -view.degrees[row]),
      prefix: row => (leads(row) ? `(${view.regions[row] + 1}) ` : ''),
      words: row => `community ${view.regions[row] + 1}`,
      labelsAtFirst: data.x.length > 500 ? view.sizes.length : undefined,
      legend: [{ text: "Colour marks the community, and a leader's label gives its number." }, { text: 'Larger nodes have more neighbours.' }],
    };
  },
};

/**
 * Makes the effect in which each member of a group has a colour, shared with the nodes that it serves or is next to.
 * `relation` is the words for that, and `rest` the words for all other nodes.
 */
function territories(relation, sentence, rest) {
  return (view, data, members) => {
    const regionColour = region => (region < 0 ? MUTED : colourNumber(region));
    return {
      relation,
      regionColour,
      memberColour: regionColour,
      regionName: region => (region < 0 ? '' : data.name(members[region])),
      regionWords: region => (region < 0 ? rest : `${relation} ${data.name(members[region])}`),
      legend: [{ text: sentence }, ...(d3.sum(view.sizes) < data.nodeCount
        ? [{ colour: MUTED, text: `${rest}: ${whole(data.nodeCount - d3.sum(view.sizes))}` }] : [])],
    };
  };
}

/** What a chosen group does to the other nodes. */
const EFFECTS = {
  served: territories('served by', 'Each node has the colour of the member that serves it.', 'not served'),
  adjacent: territories('next to', 'Members share their colours with their neighbours.', 'further away'),

  pieces(view, data) {
    const regionColour = region => (region < 0 ? MUTED : region === 0 ? STEEL : colourNumber(region));
    const keys = view.sizes.slice(0, 5).map((size, region) => ({ colour: regionColour(region), text: whole(size) }));
    return {
      relation: 'piece',
      regionColour,
      memberColour: () => INK,
      regionName: region => (region < 0 ? '' : region + 1),
      regionWords: region => (region < 0 ? 'not chosen' : `left in piece ${whole(region + 1)}, of ${counted(view.sizes[region], 'node')}`),
      legend: [
        { text: `Removing the black ${data.player}s leaves ${counted(view.sizes.length, 'piece')}.` },
        ...(keys.length > 0 ? [{ text: view.sizes.length > keys.length ? 'Nodes in the largest:' : 'Nodes:' }, ...keys] : []),
      ],
    };
  },

  none: () => ({
    regionColour: () => MUTED,
    memberColour: () => OKABE_ITO[5],
    regionWords: () => 'not chosen',
    legend: [{ colour: OKABE_ITO[5], text: 'chosen, larger if earlier' }, { colour: MUTED, text: 'not chosen' }],
  }),
};
