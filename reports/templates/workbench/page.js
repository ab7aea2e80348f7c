// What all sections share. The server renders and escapes every piece of HTML; whatever else is shown is set as text.
// Designs and running loads are the server's. The page keeps only how it looks at them, in `view`.
const byId = (id) => document.getElementById(id);
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
const LONGEST_KEEPALIVE = 30000;

async function ask(path, body) {
  const isFile = body instanceof Blob, content = isFile ? body : JSON.stringify(body);
  // A change to a design must arrive even if its tab is closed at once.
  const keepalive = path === "designs/keep" && content.length < LONGEST_KEEPALIVE && document.hidden;
  const sending = { method: "POST", body: content, keepalive, headers: isFile ? {} : { "Content-Type": "application/json" } };
  const answer = await fetch(path, body === undefined ? {} : sending).catch(() => {
    throw new Error("Railbook does not answer. If it was stopped, start it again and go on in the page that it opens.");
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
const sentence = (text) => text && text[0].toUpperCase() + text.slice(1) + (/[.?]$/.test(text) ? "" : ".");

async function attempt(work, place = byId("trouble")) {
  try {
    await work();
  } catch (error) {
    say(place, error.message);
  }
}

// One request at a time, and then only the latest, however fast the user types. It ends when the last has.
function latest(work) {
  let running = null, isDue = false;
  async function run() {
    while (isDue) {
      isDue = false;
      await attempt(() => work(() => isDue));
    }
    running = null;
  }
  return () => ((isDue = true), (running ??= run()));
}

function on(type, selector, work) {
  document.addEventListener(type, (event) => {
    const target = event.target.closest?.(selector);
    if (!target) return;
    if (type !== "toggle") say(byId("trouble"), "");
    attempt(() => work(target, event));
  }, type === "toggle");
}
document.addEventListener("submit", (event) => event.target.method === "dialog" || event.preventDefault());

// Files are chosen or dropped. Each section says what it does with them.
const takers = {};
on("click", "[data-choose]", (button) => byId(button.dataset.choose).click());
on("change", "[type=file]", (input) => {
  const files = [...input.files];
  input.value = "";
  return takers[input.id](files);
});
// Left to itself, the browser would leave this page for the file.
for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    byId("drop").classList.toggle("over", type === "dragover");
    const taker = ["axis", "designs"].includes(section()) ? "design-file" : "catalog-file";
    if (type === "drop") attempt(() => takers[taker]([...event.dataTransfer.files]));
  });
}

// Returns the value of the button that was pressed, or "" after Escape. With `text`, it asks for one.
function question(words, buttons, text) {
  const dialog = byId("question"), input = dialog.querySelector("input");
  byId("question-text").textContent = words;
  Object.assign(input, { hidden: text === undefined, value: text ?? "" });
  const choices = Object.entries(buttons).map(([value, textContent], at) => element("button", { value, textContent, className: at ? "" : "main" }));
  dialog.querySelector(".controls").replaceChildren(...choices, element("button", { textContent: "Cancel" }));
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((answered) => (dialog.onclose = () => answered([dialog.returnValue, input.value])));
}

const valuesOf = (inputs) => Object.fromEntries(inputs.map((input) => [input.name, input.type === "checkbox" ? input.checked : input.value]));

// Under each field: what is wrong with it, or what it was read as, with buttons for its other readings.
function showReadings(form, { faults = {}, understood = {}, offers = {} }) {
  all("[data-stem]", form).forEach((field, at) => {
    const row = field.closest("fieldset"), list = row?.parentElement, note = field.querySelector(":scope > .said");
    const key = (row ? `${list.dataset.rows}.${[...list.children].indexOf(row) + 1}.` : "") + field.dataset.stem;
    const input = field.querySelector(":scope > label [name]"), fault = faults[key];
    say(note, sentence(fault) || (understood[key] && `= ${understood[key]}`));
    for (const textContent of offers[key] ?? []) note.append(fault ? " " : " Or ", element("button", { type: "button", className: "offer", textContent }));
    note.classList.toggle("fault", Boolean(fault));
    note.id = `${form.id}-said-${at}`;
    input?.setAttribute("aria-invalid", Boolean(fault));
    input?.setAttribute("aria-describedby", note.id);
    if (fault) field.closest("details")?.setAttribute("open", "");
  });
}
on("click", ".offer", (button) => {
  const input = button.closest(".field").querySelector("input");
  input.value = button.textContent;
  input.focus();
  input.dispatchEvent(new Event("input", { bubbles: true }));
});

// It outlasts a reload, and going back.
const view = { forms: {}, ticked: [], typed: {}, ...JSON.parse(sessionStorage.view || "{}") };
const remember = (changes) => (sessionStorage.view = JSON.stringify(Object.assign(view, changes)));
const rememberedInputs = (id) => [...byId(id).elements];
const REMEMBERED_FORMS = ["narrowing", "search"];

function restoreForms() {
  for (const id of REMEMBERED_FORMS) {
    for (const input of rememberedInputs(id)) {
      const value = view.forms[id]?.[input.name], isOffered = !input.options || [...input.options].some((option) => option.value === value);
      if (value !== undefined && isOffered) input[input.type === "checkbox" ? "checked" : "value"] = value;
    }
  }
}
document.addEventListener("input", ({ target: { form } }) => {
  if (REMEMBERED_FORMS.includes(form?.id)) remember({ forms: { ...view.forms, [form.id]: valuesOf(rememberedInputs(form.id)) } });
});

// Sections

const shows = {};
let warehouse = { is_empty: true };

function section() {
  const [name, parts] = location.hash.slice(1).split("/");
  return parts ? "comparison" : name in shows ? name : "axis";
}

function showSection() {
  for (const part of all("[data-views]")) part.hidden = !part.dataset.views.split(" ").includes(section());
  for (const link of all("nav a")) {
    if (link.hash === `#${section().replace("comparison", "parts")}`) link.setAttribute("aria-current", "page");
    else link.removeAttribute("aria-current");
  }
}

async function showView() {
  showSection();
  // Another tab or the command line may have changed things meanwhile.
  await Promise.all([attempt(loadDesigns, byId("not-kept")), showJobs()]);
  await showWarehouse();
}
addEventListener("hashchange", () => attempt(showView));
document.addEventListener("visibilitychange", () => document.hidden || attempt(showView));

async function showWarehouse(opening = []) {
  const before = warehouse;
  warehouse = await json("catalogs/state");
  byId("welcome").hidden = warehouse.has_bundled;
  byId("is-empty").hidden = !warehouse.is_empty;
  all(".with-prices").forEach((label) => (label.hidden = !warehouse.has_prices));
  if (warehouse.stamp !== before.stamp) {
    for (const select of all(".vendors")) select.replaceChildren(select.options[0], ...warehouse.vendors.map((name) => new Option(name)));
    restoreForms();
    showCatalogs(opening);
  }
  await shows[section()]();
}
