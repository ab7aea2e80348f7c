// Size an axis: the form of the current design, and what is said of it.
const form = byId("design");
const ROWS = ["loads", "moves"], ADVICE_DELAY_MS = 250;
// The design that the form shows.
let shown = null, adviceTimer;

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

// Fills the form, unless it shows just this already.
function showDesign() {
  const design = current(), isShown = shown?.id === design.id && shown.writer === design.writer && shown.change === design.change;
  if (shown?.id !== design.id) all("details", form).forEach((group) => (group.open = false));
  if (!isShown || design.fields.design !== form.elements.design.value) {
    fill(ownInputs(), design.fields);
    for (const kind of ROWS) {
      rowsOf(kind).replaceChildren();
      design[kind].forEach((row) => addRow(kind, row));
    }
  }
  shown = design;
  remember({ design: design.id });
  adjustForm();
}

function adjustForm() {
  for (const stem of ["incline", "bank"]) {
    const input = form.elements[stem];
    input.closest(".field").hidden = form.elements.mounting.value !== "inclined" && !input.value && input !== document.activeElement;
  }
  // A further load may act in one move.
  const moves = shown.moves.map((move, at) => move.name?.trim() || `${at + 1}`);
  for (const select of all("[name=during]", form)) {
    all("[data-stray]", select).forEach((option) => option.selected || option.remove());
    for (const name of moves.filter((name) => name !== select.value)) select.appendChild(new Option(`in the move ${name}`, name)).dataset.stray = "";
  }
  const isIncomplete = (design) => !design.fields.load?.trim() || design.isFaulty;
  const listed = designs.map((design) => new Option(nameOf(design) + (isIncomplete(design) ? " (incomplete)" : ""), design.id, false, design === shown));
  byId("design-list").replaceChildren(...listed);
}

function readForm() {
  changed(Object.assign(shown, typed()));
  adjustForm();
  return showRanking();
}

const asked = () => ({ ...options(), design: typed(), part: view.part ?? "" });

const showRanking = latest(async (isOvertaken) => {
  clearTimeout(adviceTimer);
  const outputs = ["advice", "sheet", "ranking"].map(byId), design = shown;
  [byId("choice"), ...outputs].forEach((each) => each.classList.add("stale"));
  const answer = await json("axis/ranking", asked());
  if (design !== shown) return;
  // A newcomer's empty form has no fault yet.
  const isUntouched = !design.fields.load?.trim() && Object.keys(answer.understood).length === 0 && Object.keys(answer.faults).length === 1;
  showReadings(form, isUntouched ? {} : answer);
  design.isFaulty = Object.keys(answer.faults).length > 0;
  adjustForm();
  byId("choice").classList.remove("stale");
  byId("every").hidden = !answer.html;
  if (!answer.html) {
    const status = isUntouched ? "Enter a load, and the carriages are ranked as you type." : (design.isFaulty ? "Incomplete. " : "") + sentence(answer.status);
    byId("choice").replaceChildren(element("p", { className: "soft", textContent: status }));
    if (!design.fields.load?.trim() || !design.isFaulty) outputs.forEach((each) => each.replaceChildren());
    byId("sheet-tools").hidden = true;
    return;
  }
  byId("choice").innerHTML = answer.choice;
  byId("ranking").innerHTML = answer.html;
  byId("ranking").classList.remove("stale");
  if (!isOvertaken()) adviceTimer = setTimeout(() => showAdvice().then(showSheet), ADVICE_DELAY_MS);
});
shows.axis = showRanking;

// What takes longer is asked for once the typing pauses, and is dropped if it has gone on meanwhile.
const laterAnswer = (id, isWanted = () => true) =>
  latest(async () => {
    const question = asked(), isCurrent = () => JSON.stringify([question.design, options()]) === JSON.stringify([typed(), options()]);
    const piece = isWanted() && !shown.isFaulty ? await html(`axis/${id}`, question) : "";
    if (!isCurrent()) return;
    byId(id).innerHTML = piece;
    byId(id).classList.remove("stale");
  });
const showAdvice = laterAnswer("advice"), loadSheet = laterAnswer("sheet", () => view.part);

async function showSheet() {
  await loadSheet();
  const sheet = byId("sheet").firstElementChild, choose = byId("sheet-tools").firstElementChild;
  byId("sheet-tools").hidden = !sheet;
  if (sheet) sheet.open = true;
  choose.dataset.choosePart = view.part ?? "";
  say(choose, sheet && form.elements.installed_part.value !== view.part && `Choose ${view.part}`);
}

on("input", "#design", readForm);
on("click", "[data-add-row]", (button) => {
  addRow(button.dataset.addRow);
  rowsOf(button.dataset.addRow).lastElementChild.querySelector("input").focus();
  return readForm();
});
on("click", ".remove-row", (button) => {
  const adding = button.closest("details").querySelector("[data-add-row]");
  button.closest("fieldset").remove();
  adding.focus();
  return readForm();
});
on("click", "[data-sheet]", async (button) => {
  remember({ part: button.dataset.sheet });
  await showSheet();
  byId("sheet").focus({ preventScroll: true });
  byId("sheet-tools").scrollIntoView();
});
on("click", "#close-sheet", () => (remember({ part: null }), showSheet()));
on("click", "[data-choose-part]", (button) => {
  form.elements.installed_part.value = button.dataset.choosePart;
  if (view.part) remember({ part: button.dataset.choosePart || null });
  return readForm();
});
