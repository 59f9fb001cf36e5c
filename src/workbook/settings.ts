import { InputError } from "../core/errors";
import { parseSetting, SETTING_KEY, settingOf, type Setting } from "./settingFormat";

let lastRead: { readonly stored: unknown; readonly setting: Setting } | undefined;
/** Stands in for what Office holds, during a save or a trial. */
let standIn: Setting | undefined;
let queue: Promise<unknown> = Promise.resolve();
const listeners = new Set<() => void>();

/** The workbook's constants. Every cell calls this, so it parses only when Office holds another object. */
export function readSetting(): Setting {
  if (standIn) return standIn;
  const stored: unknown = Office.context.document.settings.get(SETTING_KEY);
  if (!lastRead || lastRead.stored !== stored) lastRead = { stored, setting: parseSetting(stored, lastRead?.setting) };
  return lastRead.setting;
}

/** Calls `listener` after the constants may have changed. Returns the way to stop. */
export function watchSetting(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Saves an edit. Edits take turns, and each sees the one before it and what co-authors have saved. */
export function editDefinitions(edit: (definitions: readonly string[]) => readonly string[]): Promise<void> {
  return inTurn(async () => {
    const setting = await refresh();
    if (setting.kind !== "usable") throw new InputError(`${setting.problem} Nothing was changed.`);
    await save(settingOf(edit(setting.definitions), lastRead?.stored));
  });
}

/** Overwrites a damaged setting, which only the user may ask for. */
export function replaceDamagedSetting(definitions: readonly string[]): Promise<void> {
  return inTurn(async () => {
    const setting = await refresh();
    if (setting.kind !== "damaged") throw new InputError("The constants have changed meanwhile, and were kept.");
    await save(settingOf(definitions));
  });
}

/** Runs `action` with one more definition, which the functions see but the workbook never gets. Edits wait. */
export function withTrialDefinition<T>(definition: string, action: () => Promise<T>): Promise<T> {
  return inTurn(async () => {
    const setting = readSetting();
    if (setting.kind !== "usable") throw new InputError(setting.problem);
    standIn = { kind: "usable", definitions: [...setting.definitions, definition] };
    try {
      return await action();
    } finally {
      standIn = undefined;
    }
  });
}

/** Takes up what co-authors save. Only Excel on the web tells of it. */
export function followCoauthors(): void {
  Office.context.document.settings.addHandlerAsync(Office.EventType.SettingsChanged, () => inTurn(refresh));
}

function inTurn<T>(action: () => Promise<T>): Promise<T> {
  const turn = queue.then(action).finally(() => listeners.forEach((listener) => listener()));
  queue = turn.catch(() => undefined);
  return turn;
}

/** Where Office cannot refresh, the copy in memory is the best there is. */
async function refresh(): Promise<Setting> {
  const { settings } = Office.context.document;
  const before: unknown = settings.get(SETTING_KEY);
  await new Promise((resolve) => settings.refreshAsync(resolve));
  // Nobody removes the setting, but a refresh has been known to lose it, and the next save would make that final.
  if (before !== null && settings.get(SETTING_KEY) === null) settings.set(SETTING_KEY, before);
  return readSetting();
}

async function save(value: object): Promise<void> {
  const { settings } = Office.context.document;
  const before: unknown = settings.get(SETTING_KEY);
  // No cell may use a value that the workbook then refuses.
  standIn = readSetting();
  try {
    settings.set(SETTING_KEY, value);
    const result = await new Promise<Office.AsyncResult<void>>((resolve) => settings.saveAsync(resolve));
    if (result.status === Office.AsyncResultStatus.Failed) throw refusal(result.error);
  } catch (error) {
    if (before === null) settings.remove(SETTING_KEY);
    else settings.set(SETTING_KEY, before);
    throw error;
  } finally {
    standIn = undefined;
  }
}

function refusal(error: Office.Error): InputError {
  return new InputError(
    `Excel refused to save the constants (${error.message.replace(/\.$/, "")}), so nothing was changed. ` +
      "Check that the workbook is not read-only, and try again.",
  );
}
