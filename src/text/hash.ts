/** Seven letters and digits that depend on `text` alone (32-bit FNV-1a). For names, not secrecy. */
export function hash(text: string): string {
  let value = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) value = Math.imul(value ^ text.charCodeAt(at), 16777619);
  return (value >>> 0).toString(36).padStart(7, "0");
}
