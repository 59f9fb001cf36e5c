const GENERATED = "<!-- Written from the source by `npm run reference`. Do not edit. -->";

export function code(text: string) {
  return `\`${text}\``;
}

/** Text that Markdown must not read as emphasis, a link or a tag. */
export function prose(text: string) {
  return text.replace(/[\\*_<[~$]/g, "\\$&");
}

export function table(headers: string[], rows: string[][]) {
  const line = (cells: string[]) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [line(headers), `|${"---|".repeat(headers.length)}`, ...rows.map(line)].join("\n");
}

export function page(title: string, ...blocks: string[]) {
  return [`# ${title}`, GENERATED, ...blocks].join("\n\n") + "\n";
}
