// Fills each folder of the sidebar when it first opens, and brings the current file into view.
{
  const tree = document.querySelector(".configuration-tree");
  const link = (address, label) =>
    element("li", {}, element("a", { href: new URL(address, root) }, label));
  const itemOf = ([label, address, isFolder]) => {
    if (!isFolder) return link(address, label);
    const list = element("ul", {}, link(address, element("i", {}, "Overview")));
    return element("li", {}, element("details", {}, element("summary", {}, label), list));
  };

  tree.addEventListener("toggle", async ({ target }) => {
    const list = target.lastElementChild;
    if (list.children.length > 1) return;
    await load("assets/tree.js");
    const entries =
      globalThis.configRendererTree[list.querySelector("a").href.slice(root.href.length)];
    list.replaceChildren(list.firstChild, ...entries.map(itemOf));
  }, true);

  const current = tree.querySelector("[aria-current]");
  // The front page's entry is the README, and a visitor who arrives there wants the top of the list.
  const isFront = current?.href === new URL("index.html", root).href;
  if (current && !isFront && current.offsetTop + current.offsetHeight > tree.clientHeight) {
    tree.scrollTop = current.offsetTop - tree.clientHeight / 2;
  }
}
