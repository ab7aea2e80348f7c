const PAGE = 50, MOST_MATRIX_ROWS = 200, MOST_MATRIX_COLUMNS = 24, COLUMNS_ON_PAPER = 13, NO_NUMBER = 65535;
const cells = JSON.parse(byId("cells").textContent);
const firstCell = new Map(cells.rows.map((row, index) => [row, index * cells.parts.length]));
const designs = all("#answers tbody tr").map((tr) => {
  const [name, part, verdict, ...rest] = [...tr.cells].map((cell) => cell.textContent.trim());
  const others = rest.map((text, at) => (tr.cells[at + 3].matches(".number") ? parseFloat(text.replace(/[,>]/g, "")) || 0 : text));
  const keys = [name, part, cells.verdictNames.indexOf(verdict.slice(2)), ...others];
  return { tr, row: Number(tr.dataset.row), name, part, verdict: verdict.slice(2), keys };
});
const state = { page: 0, key: (design) => design.row, direction: 1, sortedPart: null, shown: designs };
let verdicts, percents, misfits, ranks, reasons, reasonTexts;

function unpack(text) {
  const bytes = Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")));
}

function element(parent, tag, text = "", properties = {}) {
  return parent.appendChild(Object.assign(document.createElement(tag), { textContent: text }, properties));
}

function sortBy(key, direction, sortedPart = null) {
  Object.assign(state, { key, direction, sortedPart, page: 0 });
  show();
}

function matrixTable(columns) {
  const table = document.createElement("table");
  const head = table.createTHead().insertRow();
  element(head, "th", "Design");
  for (const column of columns) {
    const heading = element(head, "th", "", { title: cells.parts[column][1] });
    if (state.sortedPart === column) heading.setAttribute("aria-sort", state.direction > 0 ? "ascending" : "descending");
    element(heading, "button", cells.parts[column][0]).onclick = () => {
      all("#answers [aria-sort]").forEach((other) => other.removeAttribute("aria-sort"));
      const at = (design) => firstCell.get(design.row) + column;
      sortBy((design) => (isNaN(at(design)) ? 1e9 : verdicts[at(design)] * 1e5 + percents[at(design)]), turnSort(heading), column);
    };
  }
  const body = table.createTBody();
  for (const design of state.shown.slice(0, MOST_MATRIX_ROWS).filter((each) => firstCell.has(each.row))) {
    const row = body.insertRow();
    element(element(row, "th"), "a", design.name, { href: `#d${design.row}` });
    for (const column of columns) {
      const at = firstCell.get(design.row) + column, part = cells.parts[column][0];
      const verdict = cells.verdictNames[verdicts[at]];
      if (!verdict) {
        element(row, "td");
        continue;
      }
      const number = percents[at] === NO_NUMBER ? "" : percents[at] > 999 ? " >999" : ` ${percents[at]}`;
      const title = `${design.name} on ${part}: ${verdict}. ${reasonTexts[reasons[at]]}`;
      const misfit = cells.misfitNames[misfits[at]];
      const cell = element(row, "td", MARKS[verdict] + (misfit ? ` ${misfit}` : number), { className: verdict, title });
      cell.classList.toggle("misfit", Boolean(misfit));
      cell.classList.toggle("chosen", part === design.part);
      cell.onclick = () => Object.assign(byId("reason"), { textContent: title, hidden: false }).scrollIntoView({ block: "nearest" });
    }
  }
  return table;
}

const search = () => byId("search").value.trim().toLowerCase();
const namesPart = (part) => search() && part.toLowerCase().includes(search());

// By the best rank that each carriage has in any design on the page, and then by all its ranks there.
function bestFirst(columns) {
  const starts = state.shown.filter((design) => firstCell.has(design.row)).map((design) => firstCell.get(design.row));
  const merits = new Map(columns.map((column) => {
    const own = starts.map((start) => ranks[start + column]);
    return [column, own.reduce((best, rank) => Math.min(best, rank), 255) * 1e7 + own.reduce((sum, rank) => sum + rank, 0)];
  }));
  const chosen = new Set(state.shown.map((design) => design.part));
  const isListed = (column) => starts.some((start) => cells.verdictNames[verdicts[start + column]]);
  const ordered = columns.filter(isListed).sort((a, b) => merits.get(a) - merits.get(b));
  const room = Math.max(MOST_MATRIX_COLUMNS, ordered.findLastIndex((column) => chosen.has(cells.parts[column][0])) + 1);
  byId("more").hidden = ordered.length <= room;
  byId("more").lastChild.textContent = `Show all ${ordered.length} carriages`;
  return byId("every").checked ? ordered : ordered.filter((column, at) => at < room || column === state.sortedPart);
}

function showMatrix(perTable) {
  const vendor = byId("vendor").value;
  const onlyNamed = cells.parts.some(([part]) => namesPart(part)) && !designs.some((each) => each.name.toLowerCase().includes(search()));
  const wanted = [...cells.parts.keys()].filter((column) => {
    const [part, maker] = cells.parts[column];
    return (!vendor || maker === vendor) && (!onlyNamed || namesPart(part));
  });
  const columns = bestFirst(wanted), tables = [];
  for (let start = 0; start < columns.length; start += perTable) tables.push(matrixTable(columns.slice(start, start + perTable)));
  byId("matrix").replaceChildren(...tables);
  if (columns.length < wanted.length) element(byId("matrix"), "p", `These are the best ${columns.length} of ${wanted.length} carriages.`, { className: "soft" });
  if (state.shown.length > MOST_MATRIX_ROWS) element(byId("matrix"), "p", `The matrix is printed for the first ${MOST_MATRIX_ROWS} designs.`);
}

// A search finds designs by name. Failing that it finds carriages, and narrows the matrix to them.
function show(onPaper = false) {
  const named = designs.filter((design) => design.name.toLowerCase().includes(search()));
  const searched = named.length || !cells.parts.some(([part]) => namesPart(part)) ? named : designs;
  const verdict = byId("verdict").value;
  const found = searched.filter((design) => !verdict || design.verdict === verdict);
  found.sort((a, b) => state.direction * compare(state.key(a), state.key(b)));
  const size = byId("pack0") && !onPaper ? PAGE : designs.length, start = onPaper ? 0 : state.page * size;
  state.shown.forEach((design) => (design.tr.hidden = true));
  state.shown = found.slice(start, start + size);
  for (const design of state.shown) byId("answers").tBodies[0].appendChild(design.tr).hidden = false;
  byId("pager").hidden = found.length <= size;
  byId("previous").disabled = start === 0;
  byId("next").disabled = start + size >= found.length;
  byId("showing").hidden = state.shown.length === designs.length;
  byId("showing").textContent = found.length
    ? `Showing ${start + 1} to ${start + state.shown.length} of ${found.length.toLocaleString()} designs.`
    : "No design matches.";
  showMatrix(onPaper ? COLUMNS_ON_PAPER : Infinity);
}

async function openDesign(hash) {
  const design = designs.find((each) => `#d${each.row}` === hash);
  if (!design) return;
  if (!byId(`d${design.row}`)) {
    const pack = await unpack(byId(`pack${design.tr.dataset.pack}`).textContent).text();
    // Railbook rendered and escaped these when it made the page, so only a section can begin like this.
    const opening = "<details class=entry ", section = pack.split(opening).find((each) => each.startsWith(`id=d${design.row}>`));
    if (!byId(`d${design.row}`)) byId("designs").insertAdjacentHTML("beforeend", opening + section);
  }
  Object.assign(byId(`d${design.row}`), { open: true }).scrollIntoView();
}

(async () => {
  verdicts = new Uint8Array(await unpack(cells.verdicts).arrayBuffer());
  percents = new Uint16Array(await unpack(cells.percents).arrayBuffer());
  misfits = new Uint8Array(await unpack(cells.misfits).arrayBuffer());
  ranks = new Uint8Array(await unpack(cells.ranks).arrayBuffer());
  reasons = new Uint32Array(await unpack(cells.reasons).arrayBuffer());
  reasonTexts = await unpack(cells.reasonTexts).json();
  for (const vendor of new Set(cells.parts.map(([, maker]) => maker))) element(byId("vendor"), "option", vendor);
  for (const id of ["search", "verdict", "vendor", "every"]) byId(id).oninput = () => sortBy(state.key, state.direction, state.sortedPart);
  for (const [id, step] of [["previous", -1], ["next", 1]]) byId(id).onclick = () => ((state.page += step), show());
  all("#answers thead th").forEach((heading, column) => {
    heading.onclick = () => sortBy((design) => design.keys[column], turnSort(heading));
  });
  addEventListener("click", (event) => openDesign(event.target.closest("a")?.hash));
  addEventListener("beforeprint", () => show(true));
  addEventListener("afterprint", () => show());
  show();
  openDesign(location.hash);
})();
