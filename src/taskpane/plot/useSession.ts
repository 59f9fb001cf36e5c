import { useEffect, useRef, useState } from "preact/hooks";
import { InputError } from "../../core/errors";
import type { PlotSettings } from "../../core/plot/settings";
import type { Supervisor } from "../../core/work";
import { cellCount } from "../../workbook/area";
import { currentEnvironment } from "../../workbook/environment";
import { type Block, readAreas, readSelection } from "../../workbook/read";
import { type CellChange, watchCells, watchSelection } from "../../workbook/watch";
import { useEnvironment } from "../hooks/useEnvironment";
import { type Task, useTask } from "../hooks/useTask";
import {
  addressOf,
  hasValues,
  haveSameCells,
  type Layer,
  NO_SESSION,
  readLayer,
  type Session,
  withoutLayer,
  withSelection,
} from "./session";

export interface LiveSession extends Session {
  /** Reading that the user asked for, and reading that keeps the plot up to date. */
  readonly reading: Task;
  readonly updating: Task;
  readonly isPinned: boolean;
  readonly setPinned: (isPinned: boolean) => void;
  readonly change: (edit: (settings: PlotSettings) => PlotSettings) => void;
  /** `prepare` runs first, to put something in the selection. */
  readonly plotSelection: (prepare?: () => Promise<unknown>) => void;
  readonly addSelection: (job: Required<Supervisor>) => Promise<void>;
  readonly removeLayer: (layer: Layer) => void;
  readonly turnLayer: (layer: Layer, across: boolean) => void;
}

const READING = "Reading the cells";
/** A drag or a recalculation sends many events. Only the last is acted on. */
const QUIET_MS = 200;

/** The plotted cells, kept in step with the selection and the sheet for as long as the tab is shown. */
export function useSession(isActive: boolean): LiveSession {
  const environment = useEnvironment();
  const [session, setSession] = useState(NO_SESSION);
  const [isPinned, setPinned] = useState(false);
  const reading = useTask();
  const updating = useTask();
  const stale = useRef({ selection: false, cells: false });
  const [events, setEvents] = useState(0);
  const { layers } = session;
  const latestLayers = useRef(layers);
  latestLayers.current = layers;
  const isStarted = layers.length > 0;

  function markStale(what: keyof typeof stale.current): void {
    stale.current = { ...stale.current, [what]: true };
    setEvents((count) => count + 1);
  }

  function replaceLayer(old: Layer, next: Layer): void {
    setSession((now) => ({ ...now, layers: now.layers.map((layer) => (layer === old ? next : layer)) }));
  }

  async function catchUp(job: Required<Supervisor>): Promise<void> {
    const due = stale.current;
    const selected = due.selection && !isPinned && layers.length === 1 ? await followed(layers[0], job) : undefined;
    const fresh: Layer[] = [];
    if (due.cells && !selected) for (const layer of layers) fresh.push(await readAgain(layer, job));
    if (job.isCancelled()) return;
    if (stale.current === due) stale.current = { selection: false, cells: false };
    if (selected) setSession((now) => (now.layers === layers ? withSelection(now, selected) : now));
    for (const [i, layer] of fresh.entries()) if (layer !== layers[i]) replaceLayer(layers[i], layer);
  }

  useEffect(() => {
    if (!isStarted) return undefined;
    const report = (error: Error): void => updating.run(READING, () => Promise.reject(error));
    const onChange = (change: CellChange): void => {
      if (latestLayers.current.some(({ areas }) => areas.some((area) => change.touches(area)))) markStale("cells");
    };
    const stops = [watchSelection(() => markStale("selection"), report), watchCells(onChange, report)];
    return (): void => stops.forEach((stop) => stop());
  }, [isStarted]);

  useEffect(() => {
    if (isStarted) markStale("cells");
  }, [environment]);

  useEffect(() => {
    const isDue = stale.current.cells || (stale.current.selection && !isPinned && layers.length === 1);
    if (!isActive || !isDue || reading.isRunning) return undefined;
    const timer = setTimeout(() => updating.run(READING, catchUp), QUIET_MS);
    return (): void => clearTimeout(timer);
  }, [events, isActive, isPinned, layers, reading.isRunning]);

  function plotSelection(prepare?: () => Promise<unknown>): void {
    updating.dismiss();
    reading.run(READING, async (job) => {
      await prepare?.();
      stale.current = { ...stale.current, selection: false };
      const layer = await selectedLayer(0, job);
      if (!job.isCancelled()) setSession((now) => withSelection(now, layer));
    });
  }

  async function addSelection(job: Required<Supervisor>): Promise<void> {
    const layer = await selectedLayer(Math.max(...layers.map(({ id }) => id)) + 1, job);
    if (layers.some((other) => addressOf(other) === addressOf(layer))) {
      throw new InputError(`${addressOf(layer)} is in the plot already. Select other cells.`);
    }
    if (!job.isCancelled()) setSession((now) => ({ ...now, layers: [...now.layers, layer] }));
  }

  return {
    ...session,
    reading,
    updating,
    isPinned,
    setPinned,
    plotSelection,
    addSelection,
    change: (edit) => setSession((now) => ({ ...now, settings: edit(now.settings) })),
    removeLayer: (layer) => setSession((now) => withoutLayer(now, layer)),
    turnLayer: (layer, across) =>
      reading.run(READING, async (job) => replaceLayer(layer, await readLayer({ ...layer, across }, job))),
  };
}

function unread(id: number, blocks: readonly Block[]): Omit<Layer, "columns"> {
  return { id, areas: blocks.map((block) => block.source), blocks, environment: currentEnvironment() };
}

async function selectedLayer(id: number, job: Supervisor): Promise<Layer> {
  const blocks = await readSelection({ ...job, expandLoneCell: true });
  const layer = await readLayer(unread(id, blocks), job);
  if (hasValues(layer)) return layer;
  const fault = layer.columns.find((column) => column.fault)?.fault ?? "";
  throw new InputError(`The selection has no numbers to plot. Select the columns, with their headers. ${fault}`.trim());
}

/** The new selection, unless it is a click on one cell or on empty ones, which is no wish for another plot. */
async function followed(current: Layer, job: Supervisor): Promise<Layer | undefined> {
  const blocks = await readSelection(job);
  if (blocks.every((block) => cellCount(block) === 1)) return undefined;
  if (haveSameCells(current.blocks, blocks) && current.environment === currentEnvironment()) {
    return { ...current, areas: blocks.map((block) => block.source) };
  }
  const layer = await readLayer(unread(0, blocks), job);
  return hasValues(layer) ? layer : undefined;
}

async function readAgain(layer: Layer, job: Supervisor): Promise<Layer> {
  const blocks = await readAreas(layer.areas, job);
  const environment = currentEnvironment();
  if (haveSameCells(layer.blocks, blocks) && layer.environment === environment) return layer;
  return readLayer({ ...layer, blocks, environment }, job);
}
