import { counted } from "../../text/counted.ts";
import { groupBy } from "../../collections.ts";
import { folderAmong, type Gathered, gatherSources } from "../../files/gather_sources.ts";
import { IGNORED } from "../../files/git_rules.ts";
import { countTracked } from "../../files/tracked.ts";
import { OutputFolder } from "../../files/output_folder.ts";
import { lookOf } from "../../html/look.ts";
import { InputError, UsageError } from "../../problems.ts";
import type { SitePlan } from "../../site/plan_site.ts";
import { masksOf, type Picture } from "../../site/published.ts";
import { remoteOf } from "../../repository/remote.ts";
import { checkoutOf } from "../../files/checkout.ts";
import { Memo } from "../../memo.ts";
import { reusingEncoder } from "../../text/encode.ts";
import { visibleControls } from "../../text/controls.ts";
import { checkDefaultOutput } from "../destination.ts";
import { columns } from "../help.ts";
import { fileNamedBy, lookOptionsOf, parseOptionsOf, readStyle, readText } from "../input.ts";
import { keepBuilding } from "../keep_building.ts";
import { announceLetIn, type Options, optionsFor, selectionOf } from "../options.ts";
import type { CommandLine } from "../parse_command_line.ts";
import { prepareSite } from "../prepare_site.ts";
import type { Terminal } from "../terminal.ts";

const HUGE_MB = 50;

export async function siteCommand(line: CommandLine, terminal: Terminal): Promise<number> {
  const { operands } = line;
  if (!operands.length) throw new UsageError("name the folder, or the files, to publish");
  const options = await optionsFor(line, terminal);
  const { flags } = options;
  const { output = "site" } = flags;
  if (output === "-") throw new UsageError("a site is a folder, and cannot go to standard output");
  if (!flags.output && !flags["dry-run"]) checkDefaultOutput(output);
  // Wrong flags are refused before anything is read, or watched.
  parseOptionsOf(flags);
  lookOptionsOf(flags);
  const folder = folderAmong(operands);
  const memo = new Memo(flags.watch);
  const namedInputsOf = (options: Options): string[] => [
    ...folder ? [] : operands,
    ...otherInputsOf(options),
  ];
  const watched = {
    // A home folder is too large to watch, so each build says which of its files matter.
    folders: folder && !selectionOf(options).tracked ? [folder] : [],
    files: namedInputsOf(options),
    output,
  };
  if (!flags.watch) return await build(options);
  return await keepBuilding(
    watched,
    async () => await build(await optionsFor(line, terminal)),
    terminal,
  );

  async function build(options: Options): Promise<number> {
    const { flags } = options;
    terminal.progress("Reading…");
    memo.beginBuild();
    const gathered = gatherSources(operands, { ...selectionOf(options), output });
    if (folder) announceLetIn(options, gathered);
    const { sources, images, indexFile } = gathered;
    noteIfHuge(sources, terminal);
    const inputs = [
      ...sources.map(({ file }) => file),
      ...images.values(),
      ...otherInputsOf(options),
    ];
    // The options file may have come to name another footer or style.
    watched.files = indexFile ? [indexFile, ...inputs] : namedInputsOf(options);
    const footerFile = flags.footer && fileNamedBy(flags.footer);
    const { plan, pictures, failures } = await prepareSite(gathered, folder, options, {
      look: lookOf({ ...lookOptionsOf(flags), style: readStyle(flags, terminal) }),
      remote: remoteOf(
        flags["repo-url"],
        folder ? checkoutOf(folder, flags["git-dir"]) : undefined,
      ),
      baseUrl: baseUrlOf(flags),
      footer: footerFile ? readText(footerFile, terminal) : flags.footer,
    }, memo);
    const summary = skippedSummary(gathered) + trackedSummary(gathered, folder) +
      maskedSummary(plan, pictures) + foldedSummary(plan);

    terminal.warn([...gathered.warnings, ...plan.warnings]);
    for (const failure of failures) terminal.error(failure);

    if (flags["dry-run"]) {
      terminal.print(dryRunReport(plan, gathered));
      terminal.note(
        `Would publish ${counted(plan.pages.length, "page")}${summary}`,
      );
    } else if (!plan.pages.length && !(folder && OutputFolder.isSite(output))) {
      throw new InputError(`nothing to publish${skippedSummary(gathered)}; --dry-run says why`, {
        file: operands[0],
      });
    } else {
      const planned = [...plan.files.keys(), ...pictures.keys()];
      const changes = await OutputFolder.use(
        output,
        { planned, inputs, force: flags.force ?? false },
        (folder) => write(folder, plan, pictures, terminal, memo),
      );
      terminal.note(
        `Published ${counted(plan.pages.length, "page")} in ${output} (${changes})${summary}`,
      );
    }
    return failures.length ? 1 : 0;
  }
}

/** Said before the work begins, since a committed build output can make it take minutes. */
function noteIfHuge(sources: Gathered["sources"], terminal: Terminal): void {
  const megabytes = sources.reduce((sum, { text }) => sum + text.length, 0) / 1e6;
  if (megabytes < HUGE_MB) return;
  const { path } = sources.reduce((a, b) => b.text.length > a.text.length ? b : a);
  terminal.note(
    `${
      Math.round(megabytes)
    } MB of text will take a while. The largest file is ${path}; --exclude leaves files out`,
  );
}

function baseUrlOf(flags: Options["flags"]): string | undefined {
  const name = flags["base-url"] === undefined ? "default-base-url" : "base-url";
  const written = flags[name];
  if (!written) return undefined;
  const url = /^https?:\/\//.test(written) && URL.canParse(written) && new URL(written);
  if (!url) {
    throw new UsageError(
      `--${name} must be an address that begins with https://, not "${written}"`,
    );
  }
  return url.origin + url.pathname.replace(/\/*$/, "/").replace(/^\/+/, "/");
}

function otherInputsOf({ flags, files }: Options): string[] {
  const footer = flags.footer && fileNamedBy(flags.footer);
  return [...files, ...flags.style ? [flags.style] : [], ...footer ? [footer] : []];
}

async function write(
  folder: OutputFolder,
  plan: SitePlan,
  pictures: ReadonlyMap<string, Picture>,
  terminal: Terminal,
  memo: Memo,
): Promise<string> {
  folder.begin();
  const encode = reusingEncoder();
  let done = 0;
  let written = 0;
  for (const [address, make] of plan.files) {
    const text = await make();
    // While a file is as the last build left it, there is no need to read it back.
    const last = memo.get(`written ${address}`, [text], () => ({ stamp: "" }));
    if (!last.stamp || last.stamp !== folder.stampOf(address)) {
      if (folder.write(address, encode(text))) written++;
      if (memo.keeps) last.stamp = folder.stampOf(address);
    }
    if (++done % 50 === 0) terminal.progress(`Writing ${done} of ${plan.files.size}`);
  }
  for (const [address, { bytes }] of pictures) if (folder.write(address, bytes)) written++;
  return `${counted(written, "file")} written, ${folder.finish()} removed`;
}

function skippedSummary({ skipped }: Gathered): string {
  const reasons = [...groupBy(skipped, ({ reason }) => reason)].map(([reason, all]) =>
    `${all.length} ${reason}`
  );
  return skipped.length ? `; skipped ${skipped.length} (${reasons.join(", ")})` : "";
}

/** A rule such as `plugins/` may cover files that were added by force, or before the rule was. */
function trackedSummary({ skipped }: Gathered, folder: string | undefined): string {
  const ignored = skipped.filter(({ reason }) => reason === IGNORED).map(({ path }) => path);
  const count = folder ? countTracked(folder, ignored) : 0;
  return count
    ? `; git tracks ${counted(count, "ignored file")} (--tracked takes what git tracks)`
    : "";
}

function foldedSummary({ pages }: SitePlan): string {
  const count = pages.filter(({ origin }) => origin !== "own").length;
  return count
    ? `; ${
      counted(count, "vendored or generated file")
    } folded away (--dry-run marks them, --exclude PATH leaves them out)`
    : "";
}

function maskedSummary({ entries }: SitePlan, pictures: ReadonlyMap<string, Picture>): string {
  const count = entries.reduce((sum, entry) => sum + masksOf(entry).length, 0) +
    [...pictures.values()].reduce((sum, { masked }) => sum + masked.length, 0);
  return `; ${counted(count, "mask")}; "config-renderer review" lists what to check`;
}

function dryRunReport(plan: SitePlan, { skipped }: Gathered): string {
  return columns(
    [
      ...plan.pages.map((
        { path, address, origin },
      ) => ["publish", path, origin === "own" ? address : `${address} (${origin})`]),
      ...[...plan.images].map(([path, address]) => ["copy", path, address]),
      ...skipped.map(({ path, reason }) => ["skip", path, reason]),
    ].map((row) => row.map(visibleControls)),
    "",
  );
}
