"use strict";
// The server renders and escapes every piece of HTML. Whatever else is shown is set as text.
const byId = (id) => document.getElementById(id);
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const SHEET_DELAY_MS = 250, POLL_MS = 300;

async function ask(path, body) {
  const isFile = body instanceof Blob;
  const sending = { method: "POST", body: isFile ? body : JSON.stringify(body), headers: isFile ? {} : { "Content-Type": "application/json" } };
  const answer = await fetch(path, body === undefined ? {} : sending).catch(() => {
    throw new Error("Railbook does not answer. Is `railbook ui` still running? What you typed is still here.");
  });
  if (!answer.ok) throw new Error(await answer.text());
  return answer;
}
const json = async (path, body) => (await ask(path, body)).json();
const html = async (path, body) => (await ask(path, body)).text();
const query = (values) => new URLSearchParams(values).toString();

function say(place, text) {
  place.textContent = text || "";
  place.hidden = !text;
}

async function attempt(work, place = byId("trouble")) {
  say(place, "");
  try {
    await work();
  } catch (error) {
    say(place, error.message);
  }
}

// One request at a time, and then only the latest, however fast the user types.
function latest(work) {
  let isBusy = false, isDue = false;
  return async () => {
    isDue = true;
    if (isBusy) return;
    for (isBusy = true; isDue; ) {
      isDue = false;
      await attempt(work);
    }
    isBusy = false;
  };
}

function on(type, selector, work) {
  document.addEventListener(type, (event) => {
    const target = event.target.closest?.(selector);
    if (target) attempt(() => work(target, event));
  }, type === "toggle");
}
document.addEventListener("submit", (event) => event.preventDefault());
on("click", "[data-choose]", (button) => byId(button.dataset.choose).click());

// Sections

let isEmpty = true;

function showSection() {
  const name = ["parts", "catalogs"].find((each) => location.hash === `#${each}`) || "axis";
  for (const link of all("nav a")) {
    const isShown = link.hash === `#${name}`;
    byId(`view-${link.hash.slice(1)}`).hidden = !isShown;
    if (isShown) link.setAttribute("aria-current", "page");
    else link.removeAttribute("aria-current");
  }
  // The command line may have changed the warehouse meanwhile.
  return showWarehouse();
}
addEventListener("hashchange", () => attempt(showSection));

async function showWarehouse(opening = []) {
  const state = await json("catalogs/state");
  const open = [...all("[data-edition][open]").map((each) => each.dataset.edition), ...opening];
  isEmpty = state.is_empty;
  byId("welcome").hidden = !isEmpty;
  const list = byId("catalog-state"), focused = list.contains(document.activeElement) && document.activeElement.outerHTML;
  list.innerHTML = state.html;
  all("a, button, summary", list).find((each) => each.outerHTML === focused)?.focus({ preventScroll: true });
  for (const select of all(".vendors")) {
    const chosen = select.value;
    select.replaceChildren(select.options[0], ...state.vendors.map((name) => new Option(name)));
    select.value = state.vendors.includes(chosen) ? chosen : "";
  }
  for (const entry of all("details[data-edition]")) entry.open = open.includes(entry.dataset.edition);
  if (!byId("view-axis").hidden) showRanking();
  if (!byId("view-parts").hidden) await Promise.all([showCarriages(), showComparison()]);
}

// Size an axis

const form = byId("design");
let designs = JSON.parse(sessionStorage.designs || "null") || [{ fields: {}, loads: [] }];
let current = Number(sessionStorage.current || 0), openPart = null, sheetTimer;

const ownInputs = () => all("[name]", form).filter((input) => !input.closest("fieldset"));
const valuesOf = (inputs) => Object.fromEntries(inputs.map((input) => [input.name, input.value]));

function readForm() {
  const isInclined = form.elements.mounting.value === "inclined";
  for (const stem of ["incline", "bank"]) form.elements[stem].closest(".field").hidden = !isInclined;
  const fields = valuesOf(ownInputs().filter((input) => !input.closest(".field").hidden));
  designs[current] = { ...designs[current], fields, loads: all("fieldset", form).map((load) => valuesOf(all("[name]", load))) };
  Object.assign(sessionStorage, { designs: JSON.stringify(designs), current });
  byId("designs").replaceChildren(...designs.map((each, at) => new Option(each.fields.design || `Axis ${at + 1}`, at, false, at === current)));
  byId("design-choice").hidden = designs.length < 2;
}

function fill(inputs, values) {
  for (const input of inputs) {
    // A further load from a file may name a move, which the list does not offer.
    const own = values[input.name];
    if (own && input.options && ![...input.options].some((option) => option.value === own)) input.add(new Option(own));
    input.value = own ?? input.options?.[0].value ?? "";
    if (input.value !== (input.options?.[0].value ?? "")) input.closest("details")?.setAttribute("open", "");
  }
}

function addLoad(values = {}) {
  byId("loads").append(byId("load-fields").content.cloneNode(true));
  fill(all("[name]", byId("loads").lastElementChild), values);
}

function showDesign(at) {
  current = at;
  fill(ownInputs(), designs[at].fields);
  byId("loads").replaceChildren();
  designs[at].loads.forEach((load) => addLoad(load));
  openPart = null;
  readForm();
  showRanking();
}

function markFaults(form, faults) {
  const loads = all("fieldset", form);
  all(".field[data-stem]", form).forEach((field, at) => {
    const load = loads.indexOf(field.closest("fieldset")), input = field.querySelector("[name]"), note = field.querySelector(".fault");
    const fault = faults[load < 0 ? field.dataset.stem : `${load + 1}.${field.dataset.stem}`];
    say(note, fault && fault[0].toUpperCase() + fault.slice(1) + ".");
    note.id = `${form.id}-fault-${at}`;
    input.setAttribute("aria-invalid", Boolean(fault));
    input.setAttribute("aria-describedby", note.id);
    if (fault) field.closest("details")?.setAttribute("open", "");
  });
}

function sizing(part = "") {
  const { vendor, kind, units, show_all } = byId("narrowing").elements;
  const { fields, loads, moves } = designs[current];
  const design = { fields: { ...fields, design: fields.design.trim() || `Axis ${current + 1}` }, loads, moves };
  return { design, vendor: vendor.value, kind: kind.value, units: units.value, show_all: show_all.checked, part };
}

const showRanking = latest(async () => {
  clearTimeout(sheetTimer);
  const hasLoad = form.elements.load.value.trim() !== "";
  const outputs = [byId("ranking"), byId("sheet")];
  let answer = { faults: {} };
  try {
    if (hasLoad && !isEmpty) answer = await json("axis/ranking", sizing());
  } finally {
    outputs.forEach((each) => each.classList.toggle("stale", !answer.html));
  }
  markFaults(form, answer.faults);
  const advice = isEmpty ? "Load a catalog first." : hasLoad ? "Mend the marked field to see the ranking." : "Enter a load, and the carriages are ranked as you type.";
  say(byId("axis-status"), answer.html ? "" : advice);
  if (!hasLoad) outputs.forEach((each) => each.replaceChildren());
  if (!answer.html) return;
  byId("ranking").innerHTML = answer.html;
  byId("sheet").classList.add("stale");
  if (!all("[data-sheet]").some((button) => button.dataset.sheet === openPart)) openPart = null;
  if (openPart || answer.has_sheet) sheetTimer = setTimeout(showSheet, SHEET_DELAY_MS);
  else byId("sheet").replaceChildren();
});

const showSheet = latest(async () => {
  byId("sheet").innerHTML = await html("axis/sheet", sizing(openPart || ""));
  byId("sheet").firstElementChild.open = true;
  byId("sheet").classList.remove("stale");
  all("[data-sheet]").forEach((button) => button.closest("tr").toggleAttribute("aria-current", button.dataset.sheet === openPart));
});

on("input", "#design", () => (readForm(), showRanking()));
on("input", "#narrowing", () => showRanking());
on("change", "#designs", (select) => showDesign(Number(select.value)));
on("click", "#new-design", () => {
  showDesign(designs.push({ fields: {}, loads: [] }) - 1);
  form.elements.design.focus();
});
on("click", "#add-load", () => {
  addLoad();
  byId("loads").lastElementChild.querySelector("input").focus();
  readForm();
});
on("click", ".remove-load", (button) => {
  button.closest("fieldset").remove();
  byId("add-load").focus();
  readForm();
  showRanking();
});
on("click", "[data-sheet]", async (button) => {
  openPart = button.dataset.sheet;
  await showSheet();
  byId("sheet").focus();
});

on("change", "#design-file", async (input) => {
  const [file] = input.files;
  input.value = "";
  const opened = await json(`axis/open?${query({ name: file.name })}`, file);
  say(byId("file-notes"), opened.notes.join("\n"));
  if (!opened.designs.length) return;
  // What was typed stays, beside the designs that are opened.
  const typed = designs.filter((each) => each.fields.load?.trim() && !opened.designs.some((other) => isSame(each, other)));
  designs = [...typed, ...opened.designs];
  showDesign(typed.length);
});
const isSame = (typed, opened) => Object.entries(opened.fields).every(([stem, text]) => typed.fields[stem] === text) && typed.loads.length === opened.loads.length;

on("click", "[data-download]", async (button) => {
  const name = button.dataset.download, stated = designs.filter((each, at) => each.fields.load?.trim() || at === current);
  const file = await (await ask(`axis/${name}`, { designs: stated, units: sizing().units })).blob();
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
});

// Parts

let compared = [];

const showCarriages = latest(async () => {
  const answer = isEmpty ? { faults: {}, html: " " } : await json(`parts/list?${query(new FormData(byId("search")))}`);
  markFaults(byId("search"), answer.faults);
  byId("carriages").classList.toggle("stale", !answer.html);
  if (answer.html) byId("carriages").innerHTML = answer.html;
  tickCompared();
});
const tickCompared = () => all("[data-compare]").forEach((box) => (box.checked = compared.includes(box.dataset.compare)));

const showComparison = latest(async () => {
  tickCompared();
  say(byId("to-comparison"), compared.length > 1 && `See these ${compared.length} side by side`);
  byId("comparison").innerHTML = compared.length ? await html(`parts/compare?${query(compared.map((part) => ["part", part]))}`) : "";
});

on("input", "#search", () => showCarriages());
function goToComparison() {
  byId("comparison").focus();
  byId("comparison").scrollIntoView();
}

on("change", "[data-compare]", (box) => {
  compared = box.checked ? [...compared, box.dataset.compare] : compared.filter((part) => part !== box.dataset.compare);
  showComparison();
});
on("click", "[data-part]", async (button) => {
  compared = [button.dataset.beside, button.dataset.part].filter(Boolean);
  await showComparison();
  goToComparison();
});
on("click", "#to-comparison", goToComparison);
new IntersectionObserver((seen) => byId("to-comparison").classList.toggle("arrived", seen.at(-1).isIntersecting), {
  rootMargin: "-30% 0px 0px 0px",
}).observe(byId("comparison"));
on("click", "#close-comparison", () => {
  compared = [];
  byId("search").elements.words.focus();
  showComparison();
});

// A figure: where it is printed, and settling it

const dialog = byId("figure");

on("click", "[data-figure]", async (button) => {
  dialog.lastElementChild.innerHTML = await html(`parts/figure?${query({ part: button.dataset.of, name: button.dataset.figure })}`);
  dialog.showModal();
});
on("click", "#figure .close", () => dialog.close());
on("click", "[data-take]", (button) => {
  button.form.elements.value.value = button.dataset.take;
  button.form.elements.reason.focus();
});
on("submit", ".settle", (settling) =>
  attempt(async () => {
    await ask("catalogs/settle", { part: settling.dataset.of, name: settling.dataset.name, ...valuesOf(all("[name]", settling)) });
    dialog.close();
    await showWarehouse();
  }, settling.querySelector(".error")),
);
on("click", "[data-withdraw]", async (button) => {
  dialog.close();
  await ask("catalogs/withdraw", { part: button.dataset.of, name: button.dataset.withdraw });
  await showWarehouse();
});

// Catalogs

async function follow(starting, words) {
  const panel = Object.assign(document.createElement("div"), { className: "job", textContent: words, tabIndex: -1 });
  all(".job.ended").forEach((each) => each.remove());
  byId("jobs").append(panel);
  panel.focus();
  try {
    const number = await starting;
    for (let shown; ; await new Promise((wake) => setTimeout(wake, POLL_MS))) {
      const job = await json(`catalogs/jobs/${number}`);
      if (job.html !== shown) panel.innerHTML = shown = job.html;
      if (!job.is_done) continue;
      panel.classList.toggle("ended", !panel.querySelector("[data-accept]"));
      return await showWarehouse(job.inferred);
    }
  } catch (error) {
    panel.remove();
    throw error;
  }
}

const upload = (files) => Promise.all([...files].map((file) => follow(json(`catalogs/upload?${query({ name: file.name })}`, file), `Sending ${file.name} …`)));

on("change", "#catalog-file", (input) => {
  const files = [...input.files];
  input.value = "";
  return upload(files);
});
// Anywhere else the browser would leave this page for the file.
for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    byId("drop").classList.toggle("over", type === "dragover");
    if (type === "drop" && !byId("view-catalogs").hidden) attempt(() => upload(event.dataTransfer.files));
  });
}
on("click", "#load-bundled", () => {
  byId("welcome").hidden = true;
  return follow(json("catalogs/bundled", {}), "Starting …");
});
on("click", ".dismiss", (button) => button.closest(".job").remove());
on("click", "[data-accept]", (button) => {
  button.closest(".job").remove();
  return follow(json(`catalogs/jobs/${button.dataset.accept}`, {}), "Starting …");
});
on("toggle", "details[data-edition]", async (entry, event) => {
  if (event.target === entry && entry.open) entry.lastElementChild.innerHTML = await html(`catalogs/edition?${query({ name: entry.dataset.edition })}`);
});
on("input", ".correct", (correction) => all("[hidden]", correction).forEach((each) => (each.hidden = false)));
on("submit", ".correct", (correction) => follow(json("catalogs/correct", { ...correction.dataset, ...valuesOf(all("[name]", correction)) }), "Starting …"));
on("click", "[data-confirm]", async (button) => {
  const edition = button.closest("[data-edition]").dataset.edition;
  await ask("catalogs/confirm", { catalog: button.dataset.confirm, is_confirmed: button.dataset.isConfirmed === "true" });
  await showWarehouse();
  all("details[data-edition]").find((entry) => entry.dataset.edition === edition)?.firstElementChild.focus();
});

showDesign(current);
attempt(showSection);
