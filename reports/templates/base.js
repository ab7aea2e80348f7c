const byId = (id) => document.getElementById(id);
const all = (selector, root = document) => [...root.querySelectorAll(selector)];

// Paper has nothing to click, so what is folded is opened for it.
let foldedForPrint = [];
addEventListener("beforeprint", () => {
  foldedForPrint = all("details:not([open]):not(.screen)");
  foldedForPrint.forEach((details) => (details.open = true));
});
addEventListener("afterprint", () => foldedForPrint.forEach((details) => (details.open = false)));

// A click on a heading sorts by its column, and the next click turns the order round.
function turnSort(heading) {
  const direction = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  all("[aria-sort]", heading.closest("table")).forEach((other) => other.removeAttribute("aria-sort"));
  heading.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
  return direction;
}
const collator = new Intl.Collator(undefined, { numeric: true });
const compare = (a, b) => (typeof a === "string" ? collator.compare(a, b) : a - b);
