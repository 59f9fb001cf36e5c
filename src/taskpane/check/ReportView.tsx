import type { JSX } from "preact";
import { copyText } from "../clipboard";
import { Button } from "../components/Button";
import { Disclosure } from "../components/Disclosure";
import { Icon } from "../components/Icon";
import { MessageBar } from "../components/MessageBar";
import { TaskStatus } from "../components/TaskStatus";
import { useTask } from "../hooks/useTask";
import { LEFT_TO_THE_EYE, type Report, summaryOf, textOf } from "./report";
import type { Finding } from "./runCheck";

interface ReportViewProps {
  readonly report: Report;
  readonly onClose: () => void;
}

const ICONS = { passed: "check", failed: "error", skipped: "info" } as const;

export function ReportView({ report, onClose }: ReportViewProps): JSX.Element {
  const copying = useTask();
  const only = (outcome: Finding["outcome"]): Finding[] =>
    report.findings.filter((finding) => finding.outcome === outcome);
  const copy = (): void =>
    copying.run("Copying", async () => {
      await copyText(textOf(report));
      return "The report is on the clipboard. It holds nothing from your workbook.";
    });
  const copyButton = (
    <Button size="small" icon="copy" onClick={copy}>
      Copy report
    </Button>
  );
  const isClean = only("passed").length === report.findings.length;
  return (
    <section class="stack" aria-label="Report on this Excel">
      <MessageBar intent={isClean ? "success" : "warning"} actions={copyButton} onDismiss={onClose}>
        <strong>{summaryOf(report)}</strong>
        <div>{report.excel}</div>
      </MessageBar>
      <TaskStatus task={copying} />
      <Findings findings={only("failed")} />
      {(["skipped", "passed"] as const).map(
        (outcome) =>
          only(outcome).length > 0 && (
            <Disclosure
              key={outcome}
              title={outcome === "passed" ? "Passed" : "Not tried"}
              summary={String(only(outcome).length)}
            >
              <Findings findings={only(outcome)} />
            </Disclosure>
          ),
      )}
      <p class="hint">{LEFT_TO_THE_EYE}</p>
    </section>
  );
}

function Findings({ findings }: { readonly findings: readonly Finding[] }): JSX.Element | null {
  if (findings.length === 0) return null;
  return (
    <ul class="findings stack tight">
      {findings.map((finding) => (
        <li key={finding.assumption.claim} class={finding.outcome}>
          <Icon name={ICONS[finding.outcome]} />
          <div class="stack tight grow">
            {finding.outcome === "failed" ? (
              <strong>Failed: {finding.assumption.claim}</strong>
            ) : (
              finding.assumption.claim
            )}
            {finding.outcome !== "passed" && <span class="hint">{finding.detail}</span>}
            {finding.outcome === "failed" && <span>{finding.assumption.remedy}</span>}
          </div>
        </li>
      ))}
    </ul>
  );
}
