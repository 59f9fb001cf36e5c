import { useEffect, useRef, useState } from "preact/hooks";
import { CancelledError, type Supervisor } from "../../core/work";
import { failureText } from "../failure";

type TaskState =
  | { readonly phase: "idle" }
  | { readonly phase: "running"; readonly label: string; readonly fraction?: number }
  | { readonly phase: "succeeded" | "failed"; readonly message: string };

export interface Task {
  readonly state: TaskState;
  readonly isRunning: boolean;
  /** Cancels the run before it. Text that `action` returns is shown as its success; what it throws, as its failure. */
  readonly run: (label: string, action: (job: Required<Supervisor>) => Promise<string | void>) => void;
  /** Cancels the run, or clears its message. */
  readonly dismiss: () => void;
}

const IDLE: TaskState = { phase: "idle" };

/** One thing at a time that may take long or fail. `TaskStatus` shows how it stands. */
export function useTask(): Task {
  const [state, setState] = useState<TaskState>(IDLE);
  const latestRun = useRef(0);

  function dismiss(): void {
    latestRun.current++;
    setState(IDLE);
  }

  async function perform(...[label, action]: Parameters<Task["run"]>): Promise<void> {
    const thisRun = ++latestRun.current;
    const isCancelled = (): boolean => latestRun.current !== thisRun;
    const report = (next: TaskState): void => {
      if (!isCancelled()) setState(next);
    };
    report({ phase: "running", label });
    try {
      const message = await action({
        isCancelled,
        onProgress: (fraction) => report({ phase: "running", label, fraction }),
      });
      report(message ? { phase: "succeeded", message } : IDLE);
    } catch (error) {
      report(error instanceof CancelledError ? IDLE : { phase: "failed", message: failureText(error) });
    }
  }

  useEffect(() => dismiss, []);

  return { state, isRunning: state.phase === "running", run: (label, action) => void perform(label, action), dismiss };
}
