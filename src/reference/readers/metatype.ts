import type { XmlElement } from "@rgrove/parse-xml";
import { compare, groupBy } from "../../collections.ts";
import { InputError } from "../../problems.ts";
import { lineFinder } from "../../text/line_finder.ts";
import { Budget } from "../limits.ts";
import { beside, type Draft, type ReadContext, type Reader, type TextSource } from "../reader.ts";
import { type Component, settingOf } from "../setting.ts";
import { propertyMap } from "./parse_properties.ts";
import { elementsOf, parseXmlText } from "./parse_xml.ts";

/** An object class definition, with the means to read its file. */
interface Definition {
  element: XmlElement;
  file: string;
  lineAt(offset: number): number;
  localize(text?: string): string | undefined;
}

export const readMetatype: Reader = (sources, context) => {
  const files = sources.map((source) => readFile(source, context));
  const definitions = files.flatMap((file) => file.definitions);
  const byId = groupBy(definitions, idOf);
  const sections = files.flatMap((file) => {
    const ownById = groupBy(file.definitions, idOf);
    return file.designates.flatMap(({ pid, ocdref, line }) => {
      const definition = (ownById.get(ocdref) ?? byId.get(ocdref))?.[0];
      if (definition) return [{ pid, definition }];
      context.warnings.push({ file: file.name, line, message: `no OCD has the id "${ocdref}"` });
      return [];
    });
  }).sort((a, b) => compare(a.pid, b.pid));
  const designated = new Set(sections.map(({ definition }) => definition));
  const undesignated = definitions.filter((definition) => !designated.has(definition));

  const budget = new Budget();
  const all = [...sections, ...undesignated.map((definition) => ({ definition, pid: undefined }))];
  for (const { definition: { element, file } } of all) {
    budget.spend(element.end - element.start, { file }, element.children.length);
  }
  return all.flatMap(({ definition, pid }) => settingsOf(definition, pid));
};

function idOf({ element }: Definition): string | undefined {
  return element.attributes.id;
}

function readFile(source: TextSource, context: ReadContext): {
  name: string;
  definitions: Definition[];
  designates: { pid: string; ocdref?: string; line: number }[];
} {
  const { name, text } = source;
  const document = parseXmlText(text, name);
  const lineAt = lineFinder(text);
  const [root] = elementsOf(document, "MetaData");
  if (!root) {
    throw new InputError("its root is not <MetaData>", {
      file: name,
      line: lineAt(document.root?.start ?? 0),
    });
  }

  let bundle: Map<string, string> | undefined;
  function localize(written?: string): string | undefined {
    if (!written?.startsWith("%")) return written || undefined;
    const found = (bundle ??= readBundle(source, root.attributes.localization, context.locale)).get(
      written.slice(1),
    );
    if (found === undefined) {
      context.warnings.push({ file: name, message: `no localisation bundle has ${written}` });
    }
    return found?.trim() ?? written.slice(1);
  }

  return {
    name,
    definitions: elementsOf(root, "OCD").map((element) => ({
      element,
      file: name,
      lineAt,
      localize,
    })),
    designates: elementsOf(root, "Designate").map((element) => ({
      pid: element.attributes.factoryPid || element.attributes.pid || "",
      ocdref: elementsOf(element, "Object")[0]?.attributes.ocdref,
      line: lineAt(element.start),
    })),
  };
}

/** The bundle's path counts from the root of the jar, which for a loose file is some folder above. */
function readBundle(
  source: TextSource,
  stated = "OSGI-INF/l10n/bundle",
  locale = "",
): Map<string, string> {
  const base = stated.replace(/^\/+/, "");
  const places = [`../../${base}`, `../${base}`, base, base.replace(/^.*\//, "")].map((path) =>
    beside(source.name, path)
  );
  const [language, country] = locale.split(/[-_]/);
  const suffixes = [
    "",
    ...language ? [`_${language}`, `_${language}_${(country ?? language).toUpperCase()}`] : ["_en"],
  ];
  for (const place of [...places, source.name.replace(/\.xml$/i, "")]) {
    const found = suffixes.flatMap((suffix) =>
      source.neighbour(`${place}${suffix}.properties`) ?? []
    );
    if (found.length) {
      return new Map(found.flatMap(({ text, name }) => [...propertyMap(text, name)]));
    }
  }
  return new Map();
}

function settingsOf({ element: ocd, file, lineAt, localize }: Definition, pid?: string): Draft[] {
  const { id = "", name, description } = ocd.attributes;
  const component: Component = {
    id,
    ...present({ name: localize(name), description: localize(description), pid }),
  };
  return elementsOf(ocd, "AD").map((element) => {
    const { id: key, type, required, min, max, cardinality, ...ad } = element.attributes;
    const line = lineAt(element.start);
    if (!key) throw new InputError("<AD> has no id", { file, line });
    const options = elementsOf(element, "Option").map(({ attributes: { value = "", label } }) => (
      { value, ...present({ label: localize(label) }) }
    ));
    const fields = present({ min, max, cardinality });
    return settingOf({
      key,
      name: localize(ad.name),
      description: localize(ad.description)?.replace(/\s+/g, " ").trim(),
      defaultValue: ad.default,
      type,
      required: !/^\s*(?:false|0)\s*$/i.test(required ?? ""),
      options: options.length ? options : undefined,
      fields: Object.keys(fields).length ? fields : undefined,
      group: pid || id,
      component,
      file,
      line,
    });
  });
}

function present(texts: Record<string, string | undefined>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(texts).filter((entry): entry is [string, string] => Boolean(entry[1])),
  );
}
