// What the scripts of a site share.
// deno-lint-ignore-file no-unused-vars -- The scripts that are joined to this one use it.
const root = new URL("..", document.currentScript.src);

const element = (tag, properties, ...children) => {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
};

// Data comes as a script, since a page on disk may fetch nothing.
const loading = {};
const load = (address) =>
  loading[address] ??= new Promise((onload) =>
    document.head.append(element("script", { src: new URL(address, root), onload }))
  );
