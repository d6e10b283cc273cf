// Gives each reference a box that hides the rows that lack one of the typed words.
for (const reference of document.querySelectorAll(".configuration-reference")) {
  const groups = [...reference.querySelectorAll(".configuration-group")];
  if (!groups.length || reference.querySelector("input")) continue;
  const box = Object.assign(document.createElement("input"), {
    type: "search",
    className: "configuration-filter",
    placeholder: reference.dataset.filter,
    ariaLabel: reference.dataset.filter,
  });
  groups[0].before(box);

  box.addEventListener("input", () => {
    const words = box.value.toLowerCase().split(/\s+/);
    for (const group of groups) {
      const heading = group.querySelector(".configuration-heading")?.textContent ?? "";
      const rows = [...group.querySelectorAll("tbody tr")];
      for (const row of rows) {
        const text = [heading, ...[...row.cells].map((cell) => cell.textContent)].join(" ")
          .toLowerCase();
        row.hidden = !words.every((word) => text.includes(word));
      }
      group.hidden = rows.every((row) => row.hidden);
    }
  });
}
