import { InputError } from "../core/errors";

/** Long enough for a "Save as" dialog to be answered. */
const DOWNLOAD_LIFETIME_MS = 300_000;

export function saveFile(name: string, content: Blob | string): void {
  const blob = typeof content === "string" ? new Blob([content], { type: "text/plain;charset=utf-8" }) : content;
  const url = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), DOWNLOAD_LIFETIME_MS);
}

/** Opens the system's file dialog, and gives no files if the user cancels it. Call it straight from a click. */
export function chooseFiles(accept: string, multiple: boolean = false): Promise<File[]> {
  const input = Object.assign(document.createElement("input"), { type: "file", accept, multiple, hidden: true });
  // Safari forgets an input that is not in the page before the dialog closes.
  document.body.append(input);
  return new Promise((resolve) => {
    const finish = (): void => {
      input.remove();
      resolve([...(input.files ?? [])]);
    };
    input.addEventListener("change", finish);
    input.addEventListener("cancel", finish);
    input.click();
  });
}

export async function copyText(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    if (!copyBySelection(text)) throw new InputError("The clipboard is not open to add-ins here. Copy it by hand.");
  }
}

/** Excel on the web may withhold the Clipboard API from an add-in's frame. */
function copyBySelection(text: string): boolean {
  const focused = document.activeElement;
  const area = Object.assign(document.createElement("textarea"), { value: text, className: "visually-hidden" });
  document.body.append(area);
  area.select();
  const isCopied = document.execCommand("copy");
  area.remove();
  if (focused instanceof HTMLElement) focused.focus();
  return isCopied;
}
