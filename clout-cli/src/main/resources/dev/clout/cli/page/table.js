// The searchable, sortable table.

const ROWS_AT_A_TIME = 100;
const BAR_WIDTH = 56;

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

/** A view's columns: a title, a sort key and a cell for each row. The first is the view's own order. */
const COLUMNS = {
  scores(view, look, isShown) {
    const rank = { title: isShown ? 'rank' : `${view.name} rank`, key: row => view.ranks[row], cell: row => [look.isGiven(row) ? 'given' : whole(view.ranks[row])] };
    if (!isShown) return [rank];
    const bar = scoreBars(view);
    const error = row => (view.errors ? [html('small', {}, ` ±${rounded(view.errors[row], 2)}`)] : []);
    return [rank, { title: 'score', descending: true, key: row => view.scores[row], cell: row => (look.isGiven(row) ? ['–'] : [rounded(view.scores[row]), ...error(row), bar(row)]) }];
  },

  picks(view, look, isShown) {
    const order = { title: isShown ? 'choice' : view.name, key: row => look.place(row) ?? Number.MAX_VALUE, cell: row => [`${look.place(row) ?? '–'}`] };
    const cell = place => (place ? [rounded(view.curve[place]), view.errors ? html('small', {}, ` ±${rounded(view.errors[place], 2)}`) : ''] : ['–']);
    return isShown ? [order, { title: view.quantity, key: row => view.curve[look.place(row)] ?? Number.MAX_VALUE, cell: row => cell(look.place(row)) }] : [order];
  },

  groups: (view, look) => [{ title: 'community', key: row => view.groups[row], cell: row => [swatch(look.colour(row)), `${view.groups[row]}`] }],
};

function createTable(data, looks, onSelect) {
  const search = byId('search');
  const collator = new Intl.Collator(undefined, { numeric: true });
  const plain = text => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const searchable = data.names.map(plain);
  const listed = range(data.names.length).filter(row => looks.some(look => !look.place || look.place(row)));
  const names = { title: data.player, class: `name ${data.player}`, compare: (a, b) => collator.compare(data.names[a], data.names[b]), cell: row => [data.names[row]] };
  const players = data.player === 'edge' ? data.edgeCount : data.nodeCount;
  let columns, sortedBy, descending, sorted, selected, limit, shownView;

  function sort(column, down) {
    const compare = column.compare ?? ((a, b) => column.key(a) - column.key(b));
    [sortedBy, descending, limit] = [column, down, ROWS_AT_A_TIME];
    sorted = [...listed].sort((a, b) => (down ? compare(b, a) : compare(a, b)));
  }

  function heading(column) {
    const click = () => {
      sort(column, column === sortedBy ? !descending : Boolean(column.descending));
      render();
      document.querySelector('th[aria-sort] button').focus();
    };
    const order = column !== sortedBy ? undefined : descending ? 'descending' : 'ascending';
    return html('th', { class: column.class, scope: 'col', 'aria-sort': order }, html('button', { type: 'button', click }, column.title));
  }

  function line(row) {
    const toggle = () => onSelect(row === selected ? undefined : row);
    const keydown = event => event.key === 'Enter' && toggle();
    return html('tr', { class: row === selected ? 'selected' : undefined, 'data-row': row, tabindex: 0, title: data.names[row], click: toggle, keydown },
      ...columns.map(column => html('td', { class: column.class }, ...column.cell(row))));
  }

  function render() {
    const wanted = plain(search.value.trim());
    const found = sorted.filter(row => searchable[row].includes(wanted));
    const rows = found.slice(0, limit);
    if (selected !== undefined && !rows.includes(selected) && found.includes(selected)) rows.push(selected);
    const focused = document.activeElement?.dataset.row;
    document.querySelector('thead').replaceChildren(html('tr', {}, ...columns.map(heading)));
    document.querySelector('tbody').replaceChildren(...rows.map(line));
    document.querySelector(`tr[data-row="${focused}"]`)?.focus({ preventScroll: true });
    byId('more').hidden = found.length <= limit;
    byId('count').textContent = [
      wanted ? `${whole(found.length)} found.` : '',
      listed.length < players ? `The page lists ${whole(listed.length)} of the ${whole(players)} ${data.player}s.` : '',
      shownView.kind === 'scores' ? `Tied ${data.player}s share a rank.` : '',
      shownView.errors ? '± is one standard error; an error bar spans two each way.' : '',
    ].join(' ');
  }

  function revealSelected() {
    const box = document.querySelector('.scroll');
    const row = document.querySelector('tr.selected');
    if (row && (row.offsetTop < box.scrollTop + 40 || row.offsetTop > box.scrollTop + box.clientHeight - 30)) {
      box.scrollTop = row.offsetTop - box.clientHeight / 2;
    }
  }

  search.addEventListener('input', () => {
    limit = ROWS_AT_A_TIME;
    render();
  });
  byId('more').addEventListener('click', () => {
    limit += 5 * ROWS_AT_A_TIME;
    render();
  });

  return {
    show(view, newSelected) {
      if (view !== shownView) {
        const columnsOf = one => COLUMNS[one.kind](one, looks[data.views.indexOf(one)], one === view);
        const [own, ...figures] = columnsOf(view);
        columns = [own, names, ...figures, ...data.views.filter(one => one !== view).flatMap(columnsOf)];
        sort(own, false);
      }
      [shownView, selected] = [view, newSelected];
      render();
      revealSelected();
    },
  };
}
