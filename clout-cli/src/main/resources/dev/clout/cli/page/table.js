// The searchable, sortable table, which shows one of a view's sheets.

const ROWS_AT_A_TIME = 100;

function createTable(onSelect, onFocus) {
  const search = byId('search');
  const plain = text => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  let sheets, sheet, sortedBy, descending, sorted, found, limit;
  let shown = {};

  /** The row that stands for the selected player, or for the region in focus. */
  const marked = () => (sheet.isOfRegions ? shown.focus : shown.selected);

  function sort(column, down) {
    const compare = column.compare ?? ((a, b) => d3.ascending(column.key(a), column.key(b)));
    [sortedBy, descending] = [column, down];
    sorted = [...sheet.rows].sort((a, b) => (down ? compare(b, a) : compare(a, b)));
    filter();
  }

  function filter() {
    const wanted = plain(search.value.trim());
    found = wanted ? sorted.filter(row => plain(sheet.name(row)).includes(wanted)) : sorted;
    limit = ROWS_AT_A_TIME;
  }

  function open(newSheet) {
    sheet = newSheet;
    byId('sheets').replaceChildren(...(sheets.length === 1 ? [html('h2', {}, sheet.title)] : sheets.map(one =>
      html('button', { type: 'button', 'aria-pressed': one === sheet, click: () => turnTo(one) }, one.title))));
    sort(sheet.columns[0], false);
  }

  function turnTo(newSheet) {
    open(newSheet);
    render();
    revealMarked();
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

  function tableRow(row) {
    const toggle = () => (sheet.isOfRegions ? onFocus : onSelect)(row === marked() ? undefined : row);
    const keydown = event => event.key === 'Enter' && toggle();
    return html('tr', { class: row === marked() ? 'selected' : undefined, 'data-row': row, tabindex: 0, title: sheet.name(row), click: toggle, keydown },
      ...sheet.columns.map(column => html('td', { class: column.class }, ...column.cell(row))));
  }

  function render() {
    const rows = found.slice(0, limit);
    if (!rows.includes(marked()) && found.includes(marked())) rows.push(marked());
    const focused = document.activeElement?.dataset.row;
    document.querySelector('thead').replaceChildren(html('tr', {}, ...sheet.columns.map(heading)));
    document.querySelector('tbody').replaceChildren(...rows.map(tableRow));
    document.querySelector(`tr[data-row="${focused}"]`)?.focus({ preventScroll: true });
    byId('more').hidden = found.length <= limit;
    byId('count').textContent = `${found === sorted ? '' : `${whole(found.length)} found.`} ${sheet.note}`;
  }

  function revealMarked() {
    const scroller = document.querySelector('.scroll');
    const row = document.querySelector('tr.selected');
    if (row && (row.offsetTop < scroller.scrollTop + 40 || row.offsetTop > scroller.scrollTop + scroller.clientHeight - 30)) {
      scroller.scrollTop = row.offsetTop - scroller.clientHeight / 2;
    }
  }

  search.addEventListener('input', () => {
    filter();
    // A name that this sheet lacks may be on the sheet of all players.
    const everyone = sheets.at(-1);
    if (found.length === 0 && sheet !== everyone) open(everyone);
    render();
  });
  byId('more').addEventListener('click', () => {
    limit += 5 * ROWS_AT_A_TIME;
    render();
  });

  return {
    /** `makeSheets` is called only for a view that is not on show yet. */
    show(view, makeSheets, selected, focus) {
      if (view !== shown.view) {
        const place = sheets?.indexOf(sheet) ?? 0;
        sheets = makeSheets();
        open(sheets[place] ?? sheets[0]);
      }
      shown = { view, selected, focus };
      render();
      revealMarked();
    },

    /** The sheet on show, and the rows that the search finds, in their order. */
    contents: () => ({ sheet, rows: found }),
  };
}
