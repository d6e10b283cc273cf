import { assert, assertEquals } from "@std/assert";

const VOID = new Set(["br", "hr", "img", "input", "link", "meta"]);

/** The text that a browser would show for `html`. */
export function textOf(html) {
  return html.replace(/<(script|style)>[^]*?<\/\1>/g, "").replace(/<[^<>]*>/g, "")
    .replace(
      /&(?:#(\d+)|(lt|gt|quot|amp));/g,
      (_, code, name) =>
        code ? String.fromCharCode(code) : { lt: "<", gt: ">", quot: '"', amp: "&" }[name],
    );
}

export function codeLinesOf(html) {
  return [...html.matchAll(/<pre class="[\w-]+-pre">([^]*?)<\/pre>/g)]
    .flatMap((match) => textOf(match[1]).split("\n"));
}

/** Every `<` begins a tag of the form that we write, every element is closed, and none is active. */
export function assertWellFormed(html) {
  const open = [];
  const rest = html.replace(
    /<(\/?)([a-z][a-z\d]*)((?: [a-z-]+(?:="[^"<>]*")?)*)>/g,
    (_, end, name, attributes) => {
      assert(!["script", "style", "iframe"].includes(name), `<${name}> in ${html}`);
      assert(
        !/ on\w+=| href="\s*(?:javascript|data):/i.test(
          attributes.replace(/ (?:class|title|id)="[^"]*"/g, ""),
        ),
        html,
      );
      if (end) assertEquals(open.pop(), name, html);
      else if (name === "a") assert(!open.includes("a"), `nested links in ${html}`);
      if (!end && !VOID.has(name)) open.push(name);
      return "";
    },
  );
  assertEquals(open, [], html);
  assert(!/[<>]/.test(rest), `a stray angle bracket in ${html}`);
}
