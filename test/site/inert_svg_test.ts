import { assertEquals } from "@std/assert";
import { inertSvg } from "../../src/site/inert_svg.ts";

const svg = (content, attributes = "") =>
  `<svg xmlns="http://www.w3.org/2000/svg"${attributes}>${content}</svg>`;
const inert = (text, warnings = []) =>
  new TextDecoder().decode(inertSvg(new TextEncoder().encode(text), "a.svg", warnings));

Deno.test("a harmless picture keeps its bytes", () => {
  const text = `<?xml version="1.0"?>\n<!-- a -->${svg("<use href='#a'/><text>&lt;</text>")}\n`;
  assertEquals(inert(text), text);
});

Deno.test("whatever could run is taken out, and the drawing stays", () => {
  const shape = '<rect width="1"></rect>';
  for (
    const text of [
      svg(`<script>f()</script>${shape}`),
      svg(`<s:script xmlns:s="http://www.w3.org/2000/svg">f()</s:script>${shape}`),
      svg(shape, ' onload="f()"'),
      svg(`<set attributeName="href" to="javascript:f()"/><iframe src="a"/>${shape}`),
      `<?xml-stylesheet type="text/xsl" href="#a"?>${svg(shape)}`,
      `<!DOCTYPE svg [<!ATTLIST svg onload CDATA "f()">]>${svg(shape)}`,
    ]
  ) assertEquals(inert(text), svg(shape));
  assertEquals(inert(svg('<a href=" java&#9;script:f()">a</a>')), svg("<a>a</a>"));
});

Deno.test("a picture that does not parse is not copied", () => {
  const warnings = [];
  assertEquals(inert(svg("<script>f()</script><g>"), warnings).includes("f()"), false);
  assertEquals(warnings.map(({ file }) => file), ["a.svg"]);
});
