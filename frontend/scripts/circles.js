/** Fails when the page's parts import each other in a circle, and names the imports that close it. */

import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";

const SOURCE = new URL("../src/", import.meta.url);
const IMPORT = /(?:from |import\(?\s*)"((?:@|\.\.?)\/[^"]+)"/g;

/** A feature or a shared folder. In `app` and `api`, whose files serve several layers, a file. */
function partOf(path) {
  const [top, next] = path.replace(/\.tsx?$/, "").split("/");
  return ["features", "app", "api"].includes(top) ? `${top}/${next}` : top;
}

/** For each part, the parts that it imports, each with one file that does so. */
const imports = new Map();
for (const name of readdirSync(SOURCE, { recursive: true })) {
  const file = name.replaceAll("\\", "/");
  if (!/\.tsx?$/.test(file)) continue;
  const part = partOf(file);
  if (!imports.has(part)) imports.set(part, new Map());
  for (const [, to] of readFileSync(new URL(file, SOURCE), "utf8").matchAll(IMPORT)) {
    const other = partOf(to.startsWith("@/") ? to.slice(2) : posix.join(posix.dirname(file), to));
    if (other !== part) imports.get(part).set(other, file);
  }
}

const cleared = new Set();
function visit(part, trail) {
  if (trail.includes(part)) {
    const circle = [...trail.slice(trail.indexOf(part)), part];
    console.error("These imports make a circle:");
    for (const [index, to] of circle.slice(1).entries()) {
      console.error(`  src/${imports.get(circle[index]).get(to)} imports ${to}`);
    }
    process.exit(1);
  }
  if (cleared.has(part)) return;
  for (const other of imports.get(part)?.keys() ?? []) visit(other, [...trail, part]);
  cleared.add(part);
}
for (const part of imports.keys()) visit(part, []);
