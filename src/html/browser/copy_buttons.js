// Gives each code block a copy button. A page with several fragments runs this once for each.
for (const pre of document.querySelectorAll("pre.configuration-pre")) {
  if (pre.parentElement.className === "configuration-block") continue;
  const block = document.createElement("div");
  const button = document.createElement("button");
  block.className = "configuration-block";
  button.className = "configuration-copy";
  button.type = "button";
  button.textContent = "Copy";
  button.setAttribute("aria-live", "polite");
  pre.replaceWith(block);
  block.append(pre, button);

  button.addEventListener("click", async () => {
    const code = pre.cloneNode(true);
    for (const symbol of code.querySelectorAll(".configuration-control")) {
      symbol.textContent = String.fromCharCode(symbol.dataset.code);
    }
    let copied = true;
    try {
      await navigator.clipboard.writeText(code.textContent);
    } catch {
      // Pages served over plain HTTP have no clipboard API.
      document.addEventListener("copy", (event) => {
        event.clipboardData.setData("text/plain", code.textContent);
        event.preventDefault();
      }, { once: true });
      copied = document.execCommand("copy");
    }
    button.textContent = copied ? "Copied" : "Not copied";
    setTimeout(() => button.textContent = "Copy", 1500);
  });
}
