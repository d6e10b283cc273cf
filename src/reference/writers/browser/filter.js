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
  if (groups[0].matches(".configuration-card")) reference.firstElementChild.after(box);
  else groups[0].before(box);

  box.addEventListener("input", () => {
    const words = box.value.toLowerCase().split(/\s+/);
    for (const group of groups) {
      const headings = [group, group.closest(".configuration-program")].map((part) =>
        part?.querySelector(".configuration-heading")?.textContent
      );
      const rows = [...group.querySelectorAll("tbody tr:not(.configuration-run)")];
      for (const row of rows) {
        const run = row.parentElement.querySelector(".configuration-run");
        const cells = [...row.cells].map((cell) => cell.textContent);
        const text = [...headings, run?.textContent, ...cells].join(" ").toLowerCase();
        row.hidden = !words.every((word) => text.includes(word));
      }
      for (const run of group.querySelectorAll(".configuration-run")) {
        run.hidden = !run.parentElement.querySelector("tr + tr:not([hidden])");
      }
      group.hidden = rows.every((row) => row.hidden);
    }
  });
}
