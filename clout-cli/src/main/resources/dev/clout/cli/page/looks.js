// How each kind of view shows a node. Colours differ in lightness or lie on the blue-orange axis, which colour-blind
// readers see too, and size, shape or a number always says the same.

const BLUES = ['#dce9f2', '#8fbfdd', '#2f82bd', '#08306b'];
const ORANGES = ['#dce9f2', '#f3c48f', '#d9730d'];
const OKABE_ITO = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#f0e442', '#333333'];
const SHAPES = ['ellipse', 'rectangle', 'triangle', 'diamond', 'hexagon'];
const MUTED = '#ccd3db';

function blend(stops, share) {
  const place = Math.min(share, 0.9999) * (stops.length - 1);
  const channel = (stop, i) => parseInt(stops[stop].substr(1 + 2 * i, 2), 16);
  const low = Math.floor(place);
  const mix = i => Math.round(channel(low, i) + (channel(low + 1, i) - channel(low, i)) * (place - low));
  return `rgb(${mix(0)},${mix(1)},${mix(2)})`;
}

const swatch = colour => html('span', { class: 'swatch', style: `background:${colour}` });

/** A look gives each row a weight from 0 to 1, a colour, a shape, a priority for labels (low first) and words. */
const LOOKS = {
  scores(view) {
    const sign = view.lowestFirst ? -1 : 1;
    const isGiven = row => view.ranks[row] === 0;
    const scores = view.scores.filter((score, row) => !isGiven(row));
    const best = scores.reduce((most, score) => Math.max(most, sign * score), -Infinity);
    const worst = scores.reduce((least, score) => Math.min(least, sign * score), Infinity);
    const diverges = !view.lowestFirst && worst < 0 && best > 0;
    const floor = diverges ? 0 : worst;
    const share = score => (best > floor ? Math.max(0, (sign * score - floor) / (best - floor)) : 0.3);
    const colourOf = score =>
      diverges && score < 0 ? blend(ORANGES, (score / worst) * Math.min(1, (-2 * worst / best) ** 0.25)) : blend(BLUES, share(score) ** 0.6);
    const ramp = range(21).map(i => colourOf(sign * (worst + ((best - worst) * i) / 20)));
    return {
      isGiven,
      weight: row => (isGiven(row) ? 0.4 : share(view.scores[row])),
      colour: row => (isGiven(row) ? OKABE_ITO[7] : colourOf(view.scores[row])),
      shape: row => SHAPES[isGiven(row) ? 1 : 0],
      priority: row => view.ranks[row],
      words: row => isGiven(row) ? 'given' : `rank ${whole(view.ranks[row])}, score ${rounded(view.scores[row])}` +
        (view.errors ? ` ± ${rounded(view.errors[row], 2)}` : ''),
      legend: () => view.scores.length === 0 ? [] : [
        rounded(sign * worst),
        html('span', { class: 'ramp', style: `background:linear-gradient(90deg,${ramp})` }),
        `${rounded(sign * best)} · larger and ${diverges ? 'bluer' : 'darker'} is more central`,
        ...(scores.length < view.scores.length ? [html('span', {}, swatch(OKABE_ITO[7]), 'given')] : []),
      ],
    };
  },

  picks(view) {
    const places = new Map(view.picks.map((row, i) => [row, i + 1]));
    return {
      place: row => places.get(row),
      weight: row => (places.has(row) ? 0.75 - (0.5 * places.get(row)) / places.size : 0.01),
      colour: row => (places.has(row) ? OKABE_ITO[5] : MUTED),
      priority: row => places.get(row) ?? Infinity,
      prefix: row => (places.has(row) ? `#${places.get(row)} ` : ''),
      words: row => (places.has(row) ? `choice ${places.get(row)}` : 'not chosen'),
      legend: () => [html('span', {}, swatch(OKABE_ITO[5]), 'chosen, larger if earlier'), html('span', {}, swatch(MUTED), 'not chosen')],
    };
  },

  groups(view, degrees) {
    const drawn = new Set(view.groups.slice(0, degrees.length));
    const order = [...new Set([...view.largest.filter(group => drawn.has(group)), ...drawn])];
    const styles = new Map(order.map((group, i) => [group, i]));
    const colourOf = group => (styles.has(group) ? OKABE_ITO[styles.get(group) % OKABE_ITO.length] : MUTED);
    const most = Math.max(1, ...degrees);
    return {
      colourOf,
      weight: row => 0.04 + (0.3 * degrees[row]) / most,
      colour: row => colourOf(view.groups[row]),
      shape: row => SHAPES[styles.get(view.groups[row]) % SHAPES.length],
      priority: row => -(degrees[row] ?? 0),
      words: row => `community ${view.groups[row]}`,
      legend: () => ['Colour and shape mark the community; size, the edges drawn.'],
    };
  },
};
