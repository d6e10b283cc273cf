// Search by substring. The index is a script, not data to fetch, so that it also loads from disk.
{
  const MAX_RESULTS = 50;
  const root = new URL("..", document.currentScript.src);
  const element = (tag, properties, ...children) => {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  };

  const input = element("input", {
    type: "search",
    placeholder: "Search ( / )",
    ariaLabel: "Search",
  });
  const status = element("p", { role: "status" });
  const list = element("ul");
  const results = element(
    "div",
    { className: "configuration-results", hidden: true },
    status,
    list,
  );
  const box = element("div", { className: "configuration-search", role: "search" }, input, results);
  document.querySelector(".configuration-bar").append(box);

  let loading;
  const loadIndex = () =>
    loading ??= new Promise((resolve) => {
      const onload = () => resolve(globalThis.configRendererIndex);
      document.head.append(element("script", { src: new URL("assets/search.js", root), onload }));
    });

  // Names and titles first, then lines.
  const matches = function* (index, query) {
    const has = (text) => text.toLowerCase().includes(query);
    for (const [address, name, title] of index) {
      if (has(title) || has(name)) yield { address, name, text: has(title) ? title : name };
    }
    for (const [address, name, , passages] of index) {
      for (const [id, text] of passages) {
        if (has(text)) yield { address: `${address}#${id}`, name, text };
      }
    }
  };

  const resultOf = ({ address, name, text }, query) => {
    const start = text.toLowerCase().indexOf(query);
    const end = start + query.length;
    const before = start > 40 ? `…${text.slice(start - 30, start)}` : text.slice(0, start);
    const found = element("mark", {}, text.slice(start, end));
    const excerpt = element("span", {}, before, found, text.slice(end, end + 100));
    return element(
      "li",
      {},
      element("a", { href: new URL(address, root) }, element("small", {}, name), excerpt),
    );
  };

  const search = async () => {
    const index = await loadIndex();
    const query = input.value.trim().toLowerCase();
    const found = [];
    for (const match of query ? matches(index, query) : []) {
      if (found.push(resultOf(match, query)) === MAX_RESULTS) break;
    }
    list.replaceChildren(...found);
    status.textContent = found.length === MAX_RESULTS
      ? `The first ${MAX_RESULTS} results`
      : `${found.length || "No"} result${found.length === 1 ? "" : "s"}`;
    results.hidden = !query;
  };

  input.addEventListener("focus", search);
  input.addEventListener("input", search);
  document.addEventListener("click", ({ target }) => results.hidden ||= target !== input);

  box.addEventListener("keydown", async (event) => {
    const stops = [input, ...list.querySelectorAll("a")];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      stops.at((stops.indexOf(event.target) + step) % stops.length).focus();
    } else if (event.key === "Escape") {
      input.value = "";
      results.hidden = true;
      event.target.blur();
    } else if (event.key === "Enter" && event.target === input) {
      await search();
      list.querySelector("a")?.click();
    }
  });

  document.addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.ctrlKey || event.metaKey || event.target.matches("input")) {
      return;
    }
    event.preventDefault();
    input.focus();
    input.select();
  });
}
