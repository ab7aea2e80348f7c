// Parts: the list, some parts side by side, and where a figure is printed.
const MOST_COMPARED = 6;

shows.parts = latest(async () => {
  const list = byId("carriages");
  const answer = warehouse.is_empty ? { html: " " } : await json(`parts/list?${query(new FormData(byId("search")))}`);
  showReadings(byId("search"), answer);
  list.classList.toggle("stale", !answer.html);
  if (answer.html) list.innerHTML = answer.html;
  list.querySelector(".scroll")?.scrollTo(0, view.listScroll ?? 0);
  showTicks();
});
on("input", "#search", () => (remember({ listScroll: 0 }), shows.parts()));
byId("carriages").addEventListener("scroll", ({ target }) => target.offsetParent && remember({ listScroll: target.scrollTop }), true);

function showTicks() {
  const { ticked } = view, link = byId("ticked").firstElementChild;
  for (const box of all("[data-compare]")) {
    box.checked = ticked.includes(box.dataset.compare);
    box.disabled = !box.checked && ticked.length >= MOST_COMPARED;
  }
  byId("ticked").hidden = !ticked.length;
  link.href = `#parts/${ticked.map(encodeURIComponent).join("&")}`;
  link.textContent = ticked.length > 1 ? `See these ${ticked.length} side by side` : `See ${ticked[0]}`;
}
on("change", "[data-compare]", ({ checked, dataset: { compare } }) => {
  remember({ ticked: checked ? [...view.ticked, compare] : view.ticked.filter((part) => part !== compare) });
  showTicks();
});
on("click", "#untick", () => (remember({ ticked: [] }), showTicks()));

shows.comparison = latest(async () => {
  const parts = location.hash.slice("#parts/".length).split("&").map((part) => ["part", decodeURIComponent(part)]);
  const isOther = byId("comparison").dataset.hash !== location.hash;
  if (isOther) byId("comparison").replaceChildren();
  byId("comparison").dataset.hash = location.hash;
  byId("comparison").innerHTML = await html(`parts/compare?${query(parts)}`);
  if (isOther) byId("comparison").focus();
});

const figure = byId("figure");

on("click", "[data-figure]", async (button) => {
  figure.lastElementChild.innerHTML = await html(`parts/figure?${query({ part: button.dataset.of, name: button.dataset.figure })}`);
  figure.showModal();
});
on("click", "#figure .close", () => figure.close());
on("click", "[data-take]", (button) => {
  button.form.elements.value.value = button.dataset.take;
  button.form.elements.reason.focus();
});
on("submit", ".settle", (settling) =>
  attempt(async () => {
    await ask("catalogs/settle", { part: settling.dataset.of, name: settling.dataset.name, ...valuesOf(all("[name]", settling)) });
    figure.close();
    await showWarehouse();
  }, settling.querySelector(".error")),
);
on("click", "[data-withdraw], [data-keep-override]", async ({ dataset: { of, withdraw, keepOverride } }) => {
  figure.close();
  await ask(withdraw ? "catalogs/withdraw" : "catalogs/keep-override", { part: of, name: withdraw ?? keepOverride });
  await showWarehouse();
});
