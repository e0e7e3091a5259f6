// The tables of each kind of view. A sheet has a title, its rows and their names, and columns. A column has a title, a
// sort key, a cell, and the headings and values that it adds to a saved file. The first column sets the order.

const BAR_WIDTH = 56;
const LAST = Number.MAX_VALUE;

/** A bar from 0, with whiskers of two standard errors if the score is sampled. */
function scoreBars(view) {
  const reach = row => 2 * (view.errors?.[row] ?? 0);
  const low = view.scores.reduce((least, score, row) => Math.min(least, score - reach(row)), 0);
  const high = view.scores.reduce((most, score, row) => Math.max(most, score + reach(row)), 0);
  const x = value => 1 + ((BAR_WIDTH - 2) * (value - low)) / (high - low || 1);
  return row => {
    const score = view.scores[row];
    const [from, to] = [x(score - reach(row)), x(score + reach(row))];
    return svg('svg', { width: BAR_WIDTH, height: 12, 'aria-hidden': 'true' },
      svg('rect', { x: x(Math.min(score, 0)), width: Math.abs(x(score) - x(0)), y: 2, height: 8, fill: score < 0 ? OKABE_ITO[1] : '#6aaed6' }),
      ...(view.errors ? [svg('path', { class: 'error', d: `M${from} 1V11M${from} 6H${to}M${to} 1V11`, stroke: '#000' })] : []));
  };
}

const collator = new Intl.Collator(undefined, { numeric: true });

const textColumn = (title, text, kind = '') =>
  ({ title, class: `name ${kind}`, compare: (a, b) => collator.compare(text(a), text(b)), cell: row => [text(row)], saved: [[title, text]] });

/** A whole number, which a row may lack. */
const countColumn = (title, count, lacking = () => '–') =>
  ({ title, key: row => count(row) ?? LAST, cell: row => [count(row) === undefined ? lacking(row) : whole(count(row))], saved: [[title, count]] });

/** A number that a row may lack, with its standard error if it has one. */
function estimateColumn(title, value, error, decoration = () => '') {
  const margin = row => (error ? html('small', {}, ` ±${rounded(error(row), 2)}`) : '');
  return {
    title,
    key: row => value(row) ?? -LAST,
    descending: true,
    cell: row => (value(row) === undefined ? ['–'] : [rounded(value(row)), margin(row), decoration(row)]),
    saved: [[title, value], ...(error ? [['stderr', error]] : [])],
  };
}

const withSwatch = (column, colour) => ({ ...column, cell: row => [swatch(colour(row)), ...column.cell(row)] });

function playerColumn(data) {
  const column = textColumn(data.player, data.name, data.player);
  const ends = [['source', row => data.nodes[data.sources[row]]], ['target', row => data.nodes[data.targets[row]]]];
  return data.player === 'edge' ? { ...column, saved: ends } : column;
}

function playerSheet(data, columns, note = '') {
  const all = data.player === 'edge' ? data.edgeCount : data.nodeCount;
  const cut = data.rows < all ? `The page lists the leading ${whole(data.rows)} of the ${whole(all)} ${data.player}s. ` : '';
  return { title: data.player === 'edge' ? 'Edges' : 'Nodes', rows: range(data.rows), name: data.name, columns, note: cut + note, isCut: data.rows < all };
}

const errorNote = view => (view.errors ? '± is one standard error; an error bar spans two each way.' : '');

const SHEETS = {
  scores(data, view, lookOf) {
    const { isGiven } = lookOf(view);
    const ranked = figures => row => (isGiven(row) ? undefined : figures[row]);
    const rankColumn = (title, one) => ({ ...countColumn(title, ranked(one.ranks), () => 'given'), key: row => one.ranks[row] });
    const beside = one => {
      const column = rankColumn(`${one.name} rank`, one);
      const figures = [[`${one.name} score`, ranked(one.scores)], ...(one.errors ? [[`${one.name} stderr`, ranked(one.errors)]] : [])];
      return { ...column, saved: [...column.saved, ...figures] };
    };
    return [playerSheet(data, [
      rankColumn('rank', view),
      playerColumn(data),
      estimateColumn('score', ranked(view.scores), view.errors && ranked(view.errors), scoreBars(view)),
      ...data.views.filter(one => one !== view).map(beside),
    ], `Tied ${data.player}s share a rank. ${errorNote(view)}`)];
  },

  picks(data, view, lookOf) {
    const look = lookOf(view);
    const placeColumn = (title, { place, isGiven }) => ({
      ...countColumn(title, place, row => (isGiven(row) ? 'given' : '–')),
      key: row => place(row) ?? (isGiven(row) ? 0 : LAST),
    });
    const hasTerritories = view.effect === 'served' || view.effect === 'adjacent';
    const territory = row => (look.isMember(row) ? view.sizes[view.regions[row]] : undefined);
    const chosen = {
      title: 'Chosen',
      rows: [...new Set([view, ...peersOf(data, view)].flatMap(one => [...one.given, ...one.picks]))],
      name: data.name,
      note: errorNote(view),
      columns: [
        placeColumn('choice', look),
        hasTerritories ? withSwatch(playerColumn(data), row => (look.isMember(row) ? look.colour(row) : 'none')) : playerColumn(data),
        estimateColumn(view.quantity, row => view.curve[look.place(row)] ?? undefined, view.errors && (row => view.errors[look.place(row)])),
        ...(view.effect === 'served' ? [{ ...countColumn('nodes served', territory), key: row => territory(row) ?? -1, descending: true }] : []),
        ...peersOf(data, view).filter(one => one !== view).map(one => placeColumn(one.name, lookOf(one))),
      ],
    };
    if (!view.effect || data.player === 'edge') return [chosen];
    const region = row => view.regions[row];
    const regionColumn = { ...textColumn(look.relation, row => `${look.regionName(region(row))}`), compare: undefined, key: row => (region(row) < 0 ? LAST : region(row)) };
    return [chosen, playerSheet(data, [withSwatch(regionColumn, look.colour), playerColumn(data)])];
  },

  communities(data, view, lookOf) {
    const look = lookOf(view);
    const leaders = region => view.leaders[region].join(', ');
    const number = withSwatch(countColumn('community', region => region + 1), look.regionColour);
    const communities = {
      title: 'Communities',
      rows: range(view.sizes.length),
      name: leaders,
      isOfRegions: true,
      note: 'The leaders are the members with most neighbours.',
      columns: [
        { ...number, saved: [...number.saved, ['colour', look.regionColour]] },
        textColumn('leaders', leaders, 'wide'),
        { ...countColumn('size', region => view.sizes[region]), descending: true },
      ],
    };
    return [communities, playerSheet(data, [
      withSwatch(countColumn('community', row => view.regions[row] + 1), look.colour),
      playerColumn(data),
      { ...countColumn('neighbours', row => view.degrees[row]), descending: true },
    ])];
  },
};
