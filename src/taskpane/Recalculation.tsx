import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { recalculateSheets } from "../workbook/recalculate";
import { followCoauthors, readSetting, watchSetting } from "../workbook/settings";
import { Button } from "./components/Button";
import { MessageBar } from "./components/MessageBar";
import { failureText } from "./failure";

/** Recalculates the sheets whenever the constants change, whoever changed them. It is seen only when that fails. */
export function Recalculation(): JSX.Element | null {
  const [failure, setFailure] = useState<string>();
  const calculatedWith = useRef(readSetting());

  function recalculate(): void {
    calculatedWith.current = readSetting();
    recalculateSheets().then(
      () => setFailure(undefined),
      (error: unknown) => setFailure(failureText(error)),
    );
  }

  useEffect(() => {
    followCoauthors();
    return watchSetting(() => {
      if (readSetting() !== calculatedWith.current) recalculate();
    });
  }, []);

  if (!failure) return null;
  const retry = (
    <Button size="small" onClick={recalculate}>
      Recalculate
    </Button>
  );
  return (
    <MessageBar intent="error" actions={retry}>
      The constants have changed, but cells may still show old results. {failure}
    </MessageBar>
  );
}
