/** An object of Excel's API as office.js addresses it. Members have the capitalised names that its requests use. */
export interface HostObject {
  readonly className: string;
  /** How office.js finds the object again in a later request. */
  readonly identity?: { readonly Id: string } | { readonly _ReferenceId: string };
  readonly get?: Readonly<Record<string, () => unknown>>;
  readonly set?: Readonly<Record<string, (value: never) => unknown>>;
  readonly call?: Readonly<Record<string, (...args: never[]) => unknown>>;
  readonly items?: () => HostObject[];
}

/** A refusal that Excel would give too, with one of `Excel.ErrorCodes`. */
export class HostError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export class NotImplementedError extends HostError {
  constructor(what: string) {
    super("NotImplemented", `The playground does not implement ${what}.`);
  }
}

export function capitalised(name: string): string {
  return name[0].toUpperCase() + name.slice(1);
}

export function memberOf<T>(object: HostObject, members: Readonly<Record<string, T>> | undefined, name: string): T {
  if (!members || !Object.hasOwn(members, name)) throw new NotImplementedError(`${object.className}.${name}`);
  return members[name];
}

export function found<T>(item: T | null | undefined, description: string): T {
  if (item === null || item === undefined) throw new HostError("ItemNotFound", `There is no ${description}.`);
  return item;
}

/** Methods that office.js calls for its own bookkeeping, for which the playground has nothing to do. */
export function ignored(...names: string[]): Record<string, () => void> {
  return Object.fromEntries(names.map((name) => [name, (): void => undefined]));
}

export function collection(className: string, items: () => HostObject[], call: HostObject["call"] = {}): HostObject {
  const byId = (id: string): HostObject | undefined =>
    items().find(({ identity }) => identity && "Id" in identity && identity.Id === id);
  const getItem = (id: string): HostObject => found(byId(id), `item ${id}`);
  const getItemAt = (index: number): HostObject => found(items()[index], `item ${index}`);
  return { className, items, call: { GetItem: getItem, _GetItem: getItem, GetItemAt: getItemAt, ...call } };
}
