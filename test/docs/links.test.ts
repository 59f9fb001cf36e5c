import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Marked } from "marked";
import { anchorOf, manualFiles } from "../../scripts/helpPages";

const ROOT = join(__dirname, "../..");

function read(file: string) {
  const marked = new Marked();
  const links: string[] = [];
  const anchors: string[] = [];
  marked.walkTokens(marked.lexer(readFileSync(file, "utf8")), (token) => {
    if (token.type === "heading") anchors.push(anchorOf(token.text));
    if ("href" in token && !token.href.includes(":")) links.push(token.href);
  });
  return { links, anchors };
}

function isBroken(link: string, page: string) {
  const [path, anchor] = link.split("#");
  const target = path ? join(dirname(page), path) : page;
  return !existsSync(target) || (anchor !== undefined && !read(target).anchors.includes(anchor));
}

test.each<string>(manualFiles().filter((path: string) => path.endsWith(".md")))(
  "the links in %s lead somewhere",
  (path) => {
    const page = join(ROOT, path);
    expect(read(page).links.filter((link) => isBroken(link, page))).toEqual([]);
  },
);
