// The designs: keeping them on the server as they change, their files, and all of them at a glance.
const WRITER = crypto.randomUUID();
let designs = [], changes = 0, undo = null, firstDesign = null;
// Changed here, and not yet known to be kept.
const unkept = new Map();

const nameOf = (design) => design.fields.design?.trim() || "Axis";
const current = () => designs.find((design) => design.id === view.design) ?? designs.at(-1);

function blankDesign() {
  let number = designs.length + 1;
  while (designs.some((design) => nameOf(design) === `Axis ${number}`)) number++;
  return { id: crypto.randomUUID(), fields: { design: `Axis ${number}`, mounting: "horizontal" }, loads: [], moves: [], base: ["", 0] };
}

function put(design) {
  const at = designs.findIndex((own) => own.id === design.id);
  designs[at < 0 ? designs.length : at] = design;
}

async function loadDesigns() {
  const before = changes;
  await keepAll();
  try {
    const kept = await json("designs");
    // What was typed while the answer was on its way is newer.
    const newer = designs.filter((design) => unkept.has(design.id) || (design.writer === WRITER && design.change > before));
    designs = kept.map((design) => ({ ...design, base: [design.writer, design.change] }));
    newer.forEach(put);
  } finally {
    // The first design is kept only once something is typed into it.
    if (!designs.length) put((firstDesign = firstDesign && !firstDesign.change ? firstDesign : blankDesign()));
    showDesign();
  }
}

function changed(design) {
  unkept.set(design.id, Object.assign(design, { writer: WRITER, change: ++changes }));
  put(design);
  return keepAll();
}

async function keepOne(design) {
  const { id, change } = design, kept = await json("designs/keep", design);
  if (design.change === change) unkept.delete(id);
  if (kept.id === id) return;
  unkept.delete(id);
  if (design.change !== change) unkept.set(kept.id, design);
  Object.assign(design, { id: kept.id, fields: { ...design.fields, design: kept.fields.design } });
  if (view.design === id) remember({ design: kept.id });
  if (design === shown) form.elements.design.value = nameOf(kept);
  attempt(showView);
  tell(`This design was changed in another tab too, so yours is kept as ${nameOf(kept)}.`);
}

// One that cannot be kept does not hold up the others.
const keepAll = latest(async () => {
  let fault = "";
  for (const design of [...unkept.values()]) {
    await keepOne(design).catch((error) => (fault ||= `Your latest changes to ${nameOf(design)} are not kept. ${error.message}`));
  }
  if (changes) say(byId("not-kept"), fault);
});
addEventListener("beforeunload", (event) => unkept.size && !byId("not-kept").hidden && event.preventDefault());
// The change that waits for its turn would be lost with the tab.
document.addEventListener("visibilitychange", () => document.hidden && unkept.forEach((design) => ask("designs/keep", design).catch(() => {})));

function tell(words, undoing = null) {
  const notes = byId("file-notes");
  [notes.firstElementChild.textContent, notes.lastElementChild.hidden, notes.hidden, undo] = [words, !undoing, !words, undoing];
}

// At once, so that what is typed next goes into that design, however long the server takes.
function turnTo(id) {
  remember({ design: id, part: null });
  if (current()?.id === id) showDesign();
}

async function goTo(id) {
  turnTo(id);
  await loadDesigns();
  await shows[section()]();
}

const restoring = (lost) => async () => {
  await loadDesigns();
  for (const design of lost) await changed({ ...design, base: designs.find((own) => own.id === design.id)?.base ?? ["", 0] });
  tell("");
  await goTo(lost[0].id);
};

const actions = {
  async new() {
    const design = blankDesign();
    changed(design);
    location.hash = "axis";
    showSection();
    const going = goTo(design.id);
    form.elements.design.select();
    await going;
  },
  open: (design) => turnTo(design.id),
  async rename(design) {
    const [answer, name] = await question(`A new name for ${nameOf(design)}:`, { yes: "Rename" }, nameOf(design));
    if (answer && name.trim()) await changed(Object.assign(design, { fields: { ...design.fields, design: name.trim() } }));
    await goTo(view.design);
  },
  async copy(design) {
    let name = `${nameOf(design)}, copy`;
    for (let number = 2; designs.some((other) => nameOf(other) === name); number++) name = `${nameOf(design)}, copy ${number}`;
    const copy = { ...structuredClone(design), id: crypto.randomUUID() };
    copy.fields.design = name;
    changed(copy);
    await goTo(copy.id);
  },
  async delete(design) {
    await keepAll();
    await ask(`designs/delete?${query({ id: design.id })}`, {});
    unkept.delete(design.id);
    tell(`${nameOf(design)} is deleted.`, restoring([design]));
    await goTo(view.design);
  },
  undo: () => undo(),
};
on("click", "[data-do]", (button) => {
  const id = button.closest("[data-design]")?.dataset.design;
  return actions[button.dataset.do](designs.find((design) => design.id === id) ?? current());
});
on("change", "#design-list", (select) => goTo(select.value));

takers["design-file"] = async (files) => {
  for (const file of files) {
    const opened = await json(`designs/open?${query({ name: file.name })}`, file);
    await keepAll();
    let added = await json("designs/add", { designs: opened.designs });
    if (added.ask_about) {
      const words = `${file.name} has another version of ${added.ask_about.join(", ")}. Which do you want?`;
      const [if_different] = await question(words, { both: "Keep both", mine: "Keep mine", theirs: "Take the file's" });
      if (!if_different) continue;
      added = await json("designs/add", { designs: opened.designs, if_different });
    }
    const count = added.ids.length, replaced = added.replaced.length ? restoring(added.replaced) : null;
    tell([`Opened ${count} design${count === 1 ? "" : "s"} of ${file.name}.`, ...opened.notes].join("\n"), replaced);
    await goTo(added.ids[0] ?? view.design);
  }
};

function options() {
  const chosen = valuesOf(rememberedInputs("narrowing"));
  return { ...chosen, max_parts: section() === "designs" ? Number(chosen.max_parts) : 0, ...(warehouse.has_prices ? {} : { rank: "mass", approved: false }) };
}

on("click", "[data-download]", async (button) => {
  const name = button.dataset.download, open_parts = section() === "axis" && view.part ? { [current().id]: view.part } : {};
  button.disabled = true;
  try {
    await keepAll();
    if (unkept.size) throw new Error("Nothing was downloaded, since it would lack your latest changes.");
    const file = await (await ask(`designs/${name}`, { ...options(), open_parts })).blob();
    const link = element("a", { href: URL.createObjectURL(file), download: name });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  } finally {
    button.disabled = false;
  }
});

shows.designs = latest(async (isOvertaken) => {
  byId("overview").classList.add("stale");
  const overview = await html("designs/overview", options());
  if (isOvertaken()) return;
  byId("overview").innerHTML = overview;
  byId("overview").classList.remove("stale");
});
document.addEventListener("input", (event) => event.target.form?.id === "narrowing" && shows[section()]());
