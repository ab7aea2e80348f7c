// Size an axis: the form of the current design, and what is said of it.
const form = byId("design");
const ROWS = ["loads", "moves"], ADVICE_DELAY_MS = 250;
const OUTPUTS = ["choice", "advice", "sheet", "ranking"].map(byId);
// The design that the form shows, and the question that the ranking answers, unless a newer one is being asked.
let shown = null, ranked = null, adviceTimer;
// The ids of the designs that had a fault when they were last shown.
const faulty = new Set();

const ownInputs = () => all("[name]", form).filter((input) => !input.closest("fieldset"));
const rowsOf = (kind) => form.querySelector(`[data-rows=${kind}]`);
const typed = () => ({
  fields: valuesOf(ownInputs()),
  ...Object.fromEntries(ROWS.map((kind) => [kind, [...rowsOf(kind).children].map((row) => valuesOf(all("[name]", row)))])),
});

function fill(inputs, values) {
  for (const input of inputs) {
    const usual = input.name === "mounting" ? "" : (input.options?.[0].value ?? ""), own = values[input.name] ?? usual;
    // A file may have a word that the list does not offer. It is shown, and marked as a fault.
    all("[data-stray]", input).forEach((option) => option.remove());
    if (input.options && ![...input.options].some((option) => option.value === own)) input.appendChild(new Option(own)).dataset.stray = "";
    input.value = own;
    if (own !== usual) input.closest("details")?.setAttribute("open", "");
  }
}

function addRow(kind, values = {}) {
  rowsOf(kind).append(byId(`${kind}-fields`).content.cloneNode(true));
  fill(all("[name]", rowsOf(kind).lastElementChild), values);
}

function clearAnswers() {
  ranked = null;
  OUTPUTS.forEach((each) => each.replaceChildren());
  byId("sheet-tools").hidden = byId("every").hidden = true;
}

// Fills the form, unless it shows just this already.
function showDesign() {
  const design = current(), isShown = shown?.id === design.id && shown.writer === design.writer && shown.change === design.change;
  if (shown?.id !== design.id) {
    all("details", form).forEach((group) => (group.open = false));
    showReadings(form, {});
    clearAnswers();
  }
  if (!isShown || design.fields.design !== form.elements.design.value) {
    fill(ownInputs(), design.fields);
    for (const kind of ROWS) {
      rowsOf(kind).replaceChildren();
      design[kind].forEach((row) => addRow(kind, row));
    }
  }
  shown = design;
  form.inert = false;
  remember({ design: design.id });
  adjustForm();
}

function adjustForm() {
  for (const stem of ["incline", "bank"]) {
    const input = form.elements[stem];
    input.closest(".field").hidden = form.elements.mounting.value !== "inclined" && !input.value && input !== document.activeElement;
  }
  // A further load may act in one move. Those that are still blank have no number.
  const moves = shown.moves.filter((move) => Object.values(move).join("").trim()).map((move, at) => move.name?.trim() || `${at + 1}`);
  for (const select of all("[name=during]", form)) {
    all("[data-stray]", select).forEach((option) => option.selected || option.remove());
    for (const name of moves.filter((name) => name !== select.value)) select.appendChild(new Option(`in the move ${name}`, name)).dataset.stray = "";
  }
  const isIncomplete = (design) => !design.fields.load?.trim() || faulty.has(design.id);
  const listed = designs.map((design) => new Option(nameOf(design) + (isIncomplete(design) ? " (incomplete)" : ""), design.id, false, design === shown));
  byId("design-list").replaceChildren(...listed);
}

function readForm() {
  changed(Object.assign(shown, typed()));
  adjustForm();
  return showRanking();
}

const showRanking = latest(async (isOvertaken) => {
  if (!shown) return;
  clearTimeout(adviceTimer);
  ranked = null;
  OUTPUTS.forEach((each) => each.classList.add("stale"));
  const { id } = shown, asked = { ...options(), design: typed() }, answer = await json("axis/ranking", asked);
  if (id !== shown.id) return;
  const hasLoad = asked.design.fields.load.trim(), faults = Object.keys(answer.faults).length;
  // A newcomer's empty form has no fault yet.
  const isUntouched = !hasLoad && Object.keys(answer.understood).length === 0 && faults === 1;
  showReadings(form, isUntouched ? {} : answer);
  faulty[faults ? "add" : "delete"](id);
  adjustForm();
  byId("choice").classList.remove("stale");
  byId("every").hidden = !answer.html;
  if (!answer.html) {
    const status = isUntouched ? "Enter a load, and the carriages are ranked as you type." : (faults ? "Incomplete. " : "") + sentence(answer.status);
    // While a value is half typed, the last answers stay, dimmed.
    if (!hasLoad || !faults) clearAnswers();
    byId("choice").replaceChildren(element("p", { className: "soft", textContent: status }));
    byId("sheet-tools").hidden = true;
    return;
  }
  byId("choice").innerHTML = answer.choice;
  byId("ranking").innerHTML = answer.html;
  byId("ranking").classList.remove("stale");
  if (isOvertaken()) return;
  ranked = asked;
  adviceTimer = setTimeout(() => showAdvice().then(showSheet), ADVICE_DELAY_MS);
});
shows.axis = showRanking;

// What takes longer is asked for once the typing pauses, and is dropped if it has gone on meanwhile.
async function showLater(id, part = "") {
  const asked = ranked, piece = asked && (await html(`axis/${id}`, { ...asked, part }));
  if (!asked || asked !== ranked || (part && part !== view.part)) return false;
  byId(id).innerHTML = piece;
  byId(id).classList.remove("stale");
  return true;
}
const showAdvice = latest(() => showLater("advice"));

function closeSheet() {
  remember({ part: null });
  byId("sheet").replaceChildren();
  byId("sheet-tools").hidden = true;
}

const showSheet = latest(async () => {
  const { part } = view, choose = byId("sheet-tools").firstElementChild;
  if (!part) return closeSheet();
  // Its carriage may have been removed from the warehouse.
  if (!(await showLater("sheet", part).catch((error) => (closeSheet(), Promise.reject(error))))) return;
  byId("sheet-tools").hidden = false;
  byId("sheet").firstElementChild.open = true;
  choose.dataset.choosePart = part;
  say(choose, form.elements.installed_part.value !== part && `Choose ${part}`);
});

on("input", "#design", readForm);
on("click", "[data-add-row]", (button) => {
  addRow(button.dataset.addRow);
  rowsOf(button.dataset.addRow).lastElementChild.querySelector("input").focus();
  return readForm();
});
on("click", ".remove-row", (button) => {
  const adding = button.closest("details").querySelector("[data-add-row]");
  const row = button.closest("fieldset"), gone = [...rowsOf("moves").children].indexOf(row) + 1;
  // A load that names its move by number goes on naming that move.
  for (const select of all("[name=during]", form).filter((each) => gone && Number(each.value) >= gone)) {
    fill([select], { during: Number(select.value) === gone ? "a removed move" : `${select.value - 1}` });
  }
  row.remove();
  adding.focus();
  return readForm();
});
on("click", "[data-sheet]", async (button) => {
  remember({ part: button.dataset.sheet });
  await showSheet();
  byId("sheet").focus({ preventScroll: true });
  byId("sheet-tools").scrollIntoView();
});
on("click", "#close-sheet", closeSheet);
on("click", "[data-choose-part]", (button) => {
  form.elements.installed_part.value = button.dataset.choosePart;
  if (view.part) remember({ part: button.dataset.choosePart || null });
  return readForm();
});
