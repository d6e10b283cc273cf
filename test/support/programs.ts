import { assert } from "@std/assert";

/** Whether another program is here to judge our output. CI has them all. */
export function isInstalled(program) {
  const found = Deno.env.get("PATH").split(":").some((folder) => {
    try {
      return Deno.statSync(`${folder}/${program}`).isFile;
    } catch {
      return false;
    }
  });
  assert(found || !Deno.env.get("REQUIRE_JUDGES"), `${program} is not installed`);
  return found;
}

export function outputOf(program, args, options = {}) {
  const { success, stdout, stderr } = new Deno.Command(program, { args, ...options }).outputSync();
  const [out, err] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  assert(success, `${program} failed: ${out}${err}`);
  return out;
}
