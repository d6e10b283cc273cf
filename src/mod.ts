/**
 * Turns commented configuration into documentation. Nothing here touches a file or the network.
 *
 * @module
 */
export type { Theme } from "./html/look.ts";
export { InputError, UsageError, type Warning } from "./problems.ts";
export { render, type Rendered, type RenderOptions } from "./render.ts";
