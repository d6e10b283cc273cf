// Marks the section that is being read in each contents list.
for (const list of document.querySelectorAll(".configuration-contents")) {
  const links = [...list.querySelectorAll("a")];
  const targets = links.map((link) => document.getElementById(link.getAttribute("href").slice(1)));
  let current;
  const mark = () => {
    const atEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
    const reach = atEnd ? innerHeight : innerHeight / 4;
    let passed = targets.findIndex((target) => target?.getBoundingClientRect().top > reach);
    if (passed < 0) passed = links.length;
    const link = links[passed - 1];
    if (link === current) return;
    current?.removeAttribute("aria-current");
    current = link;
    link?.setAttribute("aria-current", "location");
    if (link && list.scrollHeight > list.clientHeight) {
      list.scrollTop = link.offsetTop - list.clientHeight / 2;
    }
  };
  addEventListener("scroll", mark, { passive: true });
  mark();
}
