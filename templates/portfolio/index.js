"use strict";

const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: "base" });

function compare(one, other) {
  return isNaN(one) || isNaN(other) ? collator.compare(one, other) : one - other;
}

// A cell sorts by its data-key if it has one. Empty cells go last in either direction.
function sortBy(heading) {
  const table = heading.closest("table");
  const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const each of heading.parentElement.cells) each.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const keyed = [...table.tBodies[0].rows].map((row) => {
    const cell = row.cells[heading.cellIndex];
    return { row, key: cell.dataset.key ?? cell.textContent.trim() };
  });
  keyed.sort((a, b) => (a.key && b.key ? sign * compare(a.key, b.key) : !a.key - !b.key));
  table.tBodies[0].replaceChildren(...keyed.map((each) => each.row));
}

for (const heading of document.querySelectorAll(".sortable thead th:not([data-unsorted])")) {
  const button = document.createElement("button");
  button.append(...heading.childNodes);
  button.addEventListener("click", () => sortBy(heading));
  heading.append(button);
}

const filters = document.querySelector(".filters");
const plain = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().trim();

function filter() {
  const { text, methodology, outcome } = filters.elements;
  const rows = [...document.querySelectorAll("#issuers tbody tr")];
  for (const row of rows) {
    row.hidden = !(
      plain(row.cells[0].textContent).includes(plain(text.value)) &&
      ["", row.dataset.methodology].includes(methodology.value) &&
      ["", row.dataset.outcome].includes(outcome.value)
    );
  }
  filters.querySelector("output").value = `${rows.filter((row) => !row.hidden).length} of ${rows.length} shown`;
}

filters.addEventListener("input", filter);
filters.addEventListener("submit", (event) => event.preventDefault());
filters.hidden = false;
filter();
