// Sorts a table by the column whose heading is clicked. Cells without a value come last.
for (const heading of document.querySelectorAll("th")) {
  heading.addEventListener("click", () => {
    const body = heading.closest("table").tBodies[0];
    const sign = heading.ariaSort === "ascending" ? -1 : 1;
    const numeric = heading.classList.contains("number");
    const valueOf = (row) => {
      const cell = row.cells[heading.cellIndex];
      return numeric ? Number(cell.dataset.value) : cell.textContent;
    };
    const isMissing = (value) => value === "" || Number.isNaN(value);
    const compare = (a, b) => isMissing(a) - isMissing(b) || sign * (numeric ? a - b : a.localeCompare(b));
    for (const other of heading.parentElement.cells) {
      other.ariaSort = null;
    }
    heading.ariaSort = sign > 0 ? "ascending" : "descending";
    body.append(...[...body.rows].sort((a, b) => compare(valueOf(a), valueOf(b))));
  });
}
