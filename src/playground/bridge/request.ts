import { capitalised, HostError, type HostObject, memberOf, NotImplementedError } from "./objects";

interface Member {
  readonly Name: string;
  readonly ArgumentInfo?: { readonly Arguments?: unknown[]; readonly ReferencedObjectPathIds?: unknown[] };
}

interface ObjectPath extends Member {
  readonly ObjectPathType: number;
  readonly ParentObjectPathId: number;
}

interface Action extends Member {
  readonly Id: number;
  readonly ActionType: number;
  readonly ObjectPathId: number;
  readonly QueryInfo?: { readonly Select?: string[] };
}

/** What one `context.sync()` sends. */
export interface Request {
  readonly Actions: readonly Action[];
  readonly ObjectPaths: Readonly<Record<number, ObjectPath>>;
}

export interface Response {
  readonly Results: { ActionId: number; Value: unknown }[];
  readonly TraceIds?: number[];
  readonly Error?: { readonly Code: string; readonly Message: string };
}

/** The objects from which every path starts. */
export interface Roots {
  readonly workbook: HostObject;
  create(typeName: string): HostObject;
  recall(referenceId: string): HostObject;
}

const PATH = { root: 1, newObject: 2, method: 3, property: 4, indexer: 5, referenceId: 6, nullObject: 7 };
const ACTION = { instantiate: 1, query: 2, method: 3, set: 4, trace: 5 };

/** Carries out the actions in order. As in Excel, a failure stops the rest and does not undo what came before. */
export function carryOut(request: Request, roots: Roots): Response {
  const batch = new Batch(request, roots);
  const response = { Results: [] as Response["Results"], TraceIds: [] as number[] };
  try {
    for (const action of request.Actions) {
      if (action.ActionType === ACTION.trace) response.TraceIds.push(action.Id);
      const value = batch.perform(action);
      if (value !== undefined) response.Results.push({ ActionId: action.Id, Value: value });
    }
    return response;
  } catch (error) {
    const isRefusal = error instanceof HostError && !(error instanceof NotImplementedError);
    // Reported as an uncaught error too, so that a pane which swallows it cannot hide it.
    if (!isRefusal) reportError(error);
    const code = error instanceof HostError ? error.code : "GeneralException";
    return { ...response, Error: { Code: code, Message: (error as Error).message } };
  }
}

class Batch {
  private readonly objects = new Map<number, HostObject | null>();

  constructor(
    private readonly request: Request,
    private readonly roots: Roots,
  ) {}

  perform(action: Action): unknown {
    if (action.ActionType === ACTION.trace) return null;
    const object = this.objectAt(action.ObjectPathId);
    switch (action.ActionType) {
      case ACTION.instantiate:
        return object && (object.identity ?? {});
      case ACTION.query:
        return object && query(object, action.QueryInfo?.Select);
      case ACTION.method:
        return object || action.Name !== "_KeepReference" ? this.call(present(object), action) : undefined;
      case ACTION.set:
        memberOf(present(object), object?.set, action.Name)(this.argumentsOf(action)[0]);
        return undefined;
      default:
        throw new NotImplementedError(`actions of type ${action.ActionType}`);
    }
  }

  private objectAt(pathId: number): HostObject | null {
    if (!this.objects.has(pathId)) this.objects.set(pathId, this.follow(this.request.ObjectPaths[pathId]));
    return this.objects.get(pathId) ?? null;
  }

  private follow(path: ObjectPath): HostObject | null {
    if (path.ObjectPathType === PATH.root) return this.roots.workbook;
    if (path.ObjectPathType === PATH.newObject) return this.roots.create(path.Name);
    if (path.ObjectPathType === PATH.referenceId) return this.roots.recall(path.Name);
    if (path.ObjectPathType === PATH.nullObject) return null;
    const parent = present(this.objectAt(path.ParentObjectPathId));
    if (path.ObjectPathType === PATH.property) return memberOf(parent, parent.get, path.Name)() as HostObject;
    const method = path.ObjectPathType === PATH.indexer ? { ...path, Name: "GetItem" } : path;
    return this.call(parent, method) as HostObject | null;
  }

  private call(object: HostObject, method: Member): unknown {
    return memberOf(object, object.call, method.Name)(...this.argumentsOf(method));
  }

  private argumentsOf({ ArgumentInfo: info }: Member): never[] {
    const values = (info?.Arguments ?? []).map((value, i) => {
      const pathId = info?.ReferencedObjectPathIds?.[i];
      return typeof pathId === "number" && pathId > 0 ? this.objectAt(pathId) : value;
    });
    return values as never[];
  }
}

function present(object: HostObject | null): HostObject {
  if (!object) throw new HostError("InvalidOperation", "This operation is not permitted on a null object.");
  return object;
}

function query(object: HostObject, names: readonly string[] | undefined): object {
  if (!names?.length) throw new NotImplementedError(`loading a ${object.className} without naming its properties`);
  if (object.items) return { _Items: object.items().map((item) => query(item, names)) };
  const properties = names.map(capitalised);
  return {
    ...object.identity,
    ...Object.fromEntries(properties.map((name) => [name, memberOf(object, object.get, name)()])),
  };
}
