import { useEffect, useRef, useState } from "preact/hooks";
import { Memo } from "../../core/plot/memo";
import { type Plot, plotOf } from "../../core/plot/plot";
import { runWork } from "../../core/work";
import { useEnvironment } from "../hooks/useEnvironment";
import { type Task, useTask } from "../hooks/useTask";
import { type Session, subjectOf } from "./session";

interface Drawn {
  readonly plot: Plot;
  /** Changes when a zoom would no longer mean the same. */
  readonly frameKey: string;
}

/** Long enough for the next key of a word. */
const TYPING_MS = 120;

/** The session's plot. While a new one is worked out, the last stays. */
export function usePlot({ layers, settings }: Session): { drawn: Drawn | undefined; drawing: Task } {
  const environment = useEnvironment();
  const memo = useRef(new Memo());
  const [drawn, setDrawn] = useState<Drawn>();
  const drawing = useTask();

  useEffect(() => {
    if (layers.length === 0) return undefined;
    const draw = (): void =>
      drawing.run("Working out the plot", async (job) => {
        const columns = layers.map((layer) => layer.columns);
        const plot = await runWork(plotOf(columns, settings, environment, memo.current), job);
        const axes = plot.figure ? [plot.figure.xAxis, ...plot.figure.yAxes.values()] : [];
        const limits = Object.values(settings.axes).map(({ from, to }) => [from, to]);
        const frame = [subjectOf(layers[0]), limits, axes.map(({ title, isLog }) => [title, isLog])];
        if (!job.isCancelled()) setDrawn({ plot, frameKey: JSON.stringify(frame) });
      });
    const timer = setTimeout(draw, drawn ? TYPING_MS : 0);
    return (): void => clearTimeout(timer);
  }, [layers, settings, environment]);

  return { drawn, drawing };
}
