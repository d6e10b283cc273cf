// Lets the reader choose light or dark, and remembers it where the browser allows.
{
  const page = document.documentElement;
  const remembered = (use) => {
    try {
      use(localStorage);
    } catch {
      // The choice then lasts for this page.
    }
  };
  remembered(({ "configuration-theme": chosen }) => chosen && (page.dataset.theme = chosen));

  addEventListener("DOMContentLoaded", () => {
    const button = Object.assign(document.createElement("button"), {
      type: "button",
      className: "configuration-switch",
      title: "Switch between light and dark",
      ariaLabel: "Switch between light and dark theme",
      onclick() {
        page.dataset.theme = getComputedStyle(page).colorScheme === "dark" ? "light" : "dark";
        remembered((storage) => storage.setItem("configuration-theme", page.dataset.theme));
      },
    });
    document.querySelector(".configuration-bar").append(button);
  });
}
