// Catalogs and prices: the loads that run or have ended, and the editions.
const POLL_MS = 300;
let pollTimer;
shows.catalogs = () => {};

function showCatalogs(opening) {
  const list = byId("catalog-state"), focused = list.contains(document.activeElement) && document.activeElement.outerHTML;
  const open = [...all("[data-edition][open]").map((each) => each.dataset.edition), ...opening];
  list.innerHTML = warehouse.html;
  all("a, button, summary", list).find((each) => each.outerHTML === focused)?.focus({ preventScroll: true });
  for (const entry of all("details[data-edition]")) entry.open = open.includes(entry.dataset.edition);
}

const showJobs = latest(async () => {
  clearTimeout(pollTimer);
  const jobs = await json("catalogs/jobs"), ended = [];
  all("[data-job]").forEach((panel) => jobs.some((job) => job.number === Number(panel.dataset.job)) || panel.remove());
  for (const job of jobs) {
    let panel = document.querySelector(`[data-job="${job.number}"]`);
    if (!panel) byId("jobs").appendChild((panel = element("div", { className: "job", tabIndex: -1 }))).dataset.job = job.number;
    if (panel.shown === job.html) continue;
    panel.innerHTML = panel.shown = job.html;
    panel.classList.toggle("ended", job.is_done && !job.asks);
    restoreTyped(panel);
    if (job.is_done) ended.push(job);
    // A correction that was refused stays in its field.
    if (job.is_done && panel.wasRunning) remember({ typed: { ...view.typed, ...Object.fromEntries(job.inferred.map((edition) => [edition, undefined])) } });
    panel.wasRunning = !job.is_done;
  }
  byId("load-bundled").disabled = jobs.some((job) => !job.is_done);
  if (jobs.some((job) => !job.is_done)) pollTimer = setTimeout(showJobs, POLL_MS);
  if (ended.length) await showWarehouse(ended.flatMap((job) => job.inferred));
});

async function start(path, body = {}, standIn = null) {
  await keepAll();
  await ask(`catalogs/${path}`, body);
  standIn?.remove();
  await showJobs();
  byId("jobs").lastElementChild?.focus();
}

// A file that cannot be sent costs only itself, and its error stays like any other outcome.
const sending = (kind, stated) => async (files) => {
  const said = stated();
  for (const file of files) {
    const panel = byId("jobs").appendChild(element("div", { className: "job", textContent: `Sending ${file.name} …` }));
    try {
      await start(`${kind}?${query({ ...said, name: file.name })}`, file, panel);
    } catch (error) {
      panel.replaceChildren(element("p", { className: "error", textContent: error.message }), element("button", { className: "dismiss", textContent: "Close" }));
    }
  }
};
takers["price-file"] = sending("prices", () => ({}));
takers["catalog-file"] = sending("upload", () => {
  const stated = valuesOf(all("[name]", byId("stating")));
  byId("stating").reset();
  return stated;
});
on("click", "#load-bundled", () => start("bundled"));
on("click", ".dismiss", async (button) => {
  const panel = button.closest(".job");
  if (panel.dataset.job) await ask(`catalogs/jobs/${panel.dataset.job}/close`, {});
  forgetTyped(panel);
  panel.remove();
});

// A column's meaning that was changed and not yet applied outlasts a redrawn list, and a reload.
const ownerOf = (part) => part.closest("[data-edition]")?.dataset.edition ?? `job ${part.closest("[data-job]").dataset.job}`;
const restoreTyped = (part) => all("[data-key]", part).forEach((input) => (input.value = view.typed[ownerOf(part)]?.[input.dataset.key] ?? input.value));
const forgetTyped = (part) => part.closest("[data-edition], [data-job]") && remember({ typed: { ...view.typed, [ownerOf(part)]: undefined } });
on("input", "[data-key]", (input) => {
  remember({ typed: { ...view.typed, [ownerOf(input)]: { ...view.typed[ownerOf(input)], [input.dataset.key]: input.value } } });
});

function changedMeanings(part) {
  const isChanged = ([select, unit]) => unit.value !== unit.defaultValue || !(select.selectedOptions[0].defaultSelected || (!select.selectedIndex && !select.querySelector("[selected]")));
  return all(".meaning", part).filter((meaning) => isChanged(meaning.children)).map((meaning) => ({ column: meaning.dataset.column, ...valuesOf([...meaning.children]) }));
}

on("click", "[data-answer]", async (button) => {
  const panel = button.closest(".job"), stated = valuesOf(all(".field [name]", panel));
  await start(`jobs/${panel.dataset.job}/answer`, { ...stated, add: button.dataset.answer === "add", meanings: changedMeanings(panel) });
  forgetTyped(panel);
});
on("toggle", "details[data-edition]", async (entry, event) => {
  if (event.target !== entry || !entry.open) return;
  entry.lastElementChild.innerHTML = await html(`catalogs/edition?${query({ name: entry.dataset.edition })}`);
  restoreTyped(entry);
});
on("click", "[data-columns]", async (button) => {
  const entry = button.closest("[data-edition]"), { edition } = entry.dataset, meanings = changedMeanings(entry);
  await start("columns", { edition, meanings, is_confirmed: JSON.parse(button.dataset.columns) });
  if (meanings.length) return;
  await showWarehouse();
  all("details[data-edition]").find((each) => each.dataset.edition === edition)?.firstElementChild.focus();
});
on("click", "[data-remove]", (button) => start(`remove?${query({ edition: button.closest("[data-edition]").dataset.edition })}`));
