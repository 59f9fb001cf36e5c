import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { readActiveCell, type CellReport } from "../../workbook/activeCell";
import { localAddress } from "../../workbook/area";
import { watchCells, watchSelection } from "../../workbook/watch";
import { MessageBar } from "../components/MessageBar";

/** Lets the selection come to rest, since finding a message means running the cell's formula again. */
const PAUSE_MS = 150;

const NO_MESSAGE =
  "The formula uses Excel's own functions too, so the pane cannot fetch its message. " +
  "Point at the warning sign beside the cell to read it.";

/** The whole message of the active cell, where that holds one of the add-in's errors. */
export function CellErrorBar(): JSX.Element | null {
  const report = useActiveCell();
  if (!report?.error?.isOurs) return null;
  const { code, message = NO_MESSAGE } = report.error;
  return (
    <MessageBar intent="warning">
      <b>
        {localAddress(report.area)} shows {code}
      </b>
      <p>{message}</p>
    </MessageBar>
  );
}

function useActiveCell(): CellReport | undefined {
  const [report, setReport] = useState<CellReport>();
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    function look(): void {
      clearTimeout(timer);
      const thisLook = (timer = setTimeout(async () => {
        // Nobody asked for this reading, so a cell in edit or a selected chart is no failure to report.
        const found = await readActiveCell().catch(() => undefined);
        if (timer === thisLook) setReport(found);
      }, PAUSE_MS));
    }
    look();
    const stops = [watchSelection(look), watchCells(look)];
    return (): void => {
      clearTimeout(timer);
      stops.forEach((stop) => stop());
    };
  }, []);
  return report;
}
