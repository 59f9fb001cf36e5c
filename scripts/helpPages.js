// The manual as web pages, so that a deployed site carries its own help.
const { readdirSync, readFileSync } = require("node:fs");
const { join, posix, sep } = require("node:path");
const { Marked } = require("marked");

const ROOT = join(__dirname, "..");

const STYLE = `
:root { color-scheme: light dark; font: 16px/1.5 "Segoe UI", system-ui, sans-serif }
body { max-width: 60rem; margin: 0 auto; padding: 1rem }
nav a { margin-right: 1rem }
h2 { margin-top: 2.5rem }
table { display: block; overflow-x: auto; border-collapse: collapse; margin: 1rem 0 }
th, td { border: 1px solid #8886; padding: 0.3rem 0.6rem; text-align: left; vertical-align: top }
pre { overflow-x: auto; padding: 0.6rem; background: #8882 }
code { font: 0.9em Consolas, Menlo, monospace }
img { max-width: 100% }`;

const NAVIGATION = [
  ["Measurand", "README.md"],
  ["Functions", "docs/reference/functions.md"],
  ["Units", "docs/reference/units.md"],
  ["Constants", "docs/reference/constants.md"],
];

/** Where a file of the project goes on the site. Every function's help link leads to help.html. */
function placeOf(path) {
  if (path === "docs/reference/functions.md") return "help.html";
  if (path === "README.md") return "help/index.html";
  if (path === "LICENSE") return "licences.txt";
  return path.replace(/^docs\//, "help/").replace(/\.md$/, ".html");
}

/** The anchor that GitHub gives a heading, so that one link serves in both places. */
function anchorOf(heading) {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");
}

function render(path) {
  const linkTo = (target) => posix.relative(posix.dirname(placeOf(path)), placeOf(target));
  const markdown = readFileSync(join(ROOT, path), "utf8");
  const body = new Marked({
    walkTokens(token) {
      const [, file, anchor] = /^([^:#]+)(#.*)?$/.exec(token.href ?? "") ?? [];
      if (file) token.href = linkTo(posix.join(posix.dirname(path), file)) + (anchor ?? "");
    },
    renderer: {
      heading({ depth, text, tokens }) {
        return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
      },
    },
  }).parse(markdown);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src 'self'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${/^# (.*)/m.exec(markdown)?.[1] ?? "Measurand"}</title>
<link rel="icon" href="${linkTo("assets/icon-32.png")}">
<style>${STYLE}</style>
<nav>${NAVIGATION.map(([label, target]) => `<a href="${linkTo(target)}">${label}</a>`).join("")}</nav>
<main>${body}</main>
</html>
`;
}

/** The README and all that is in docs/, by their paths from the project's root. */
function manualFiles() {
  const names = readdirSync(join(ROOT, "docs"), { recursive: true }).filter((name) => /\.\w+$/.test(name));
  return ["README.md", ...names.sort().map((name) => `docs/${name.replaceAll(sep, "/")}`)];
}

/** Each page and picture of the manual, as its path on the site and its content. */
function helpPages() {
  return manualFiles().map((path) => [
    placeOf(path),
    path.endsWith(".md") ? render(path) : readFileSync(join(ROOT, path)),
  ]);
}

module.exports = { anchorOf, helpPages, manualFiles };
