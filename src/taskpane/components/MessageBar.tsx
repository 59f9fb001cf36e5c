import "./surfaces.css";
import type { ComponentChildren, JSX } from "preact";
import { IconButton } from "./Button";
import { Icon } from "./Icon";

interface MessageBarProps {
  readonly intent: "error" | "warning" | "success" | "info";
  readonly actions?: ComponentChildren;
  readonly onDismiss?: () => void;
  readonly children: ComponentChildren;
}

export function MessageBar({ intent, actions, onDismiss, children }: MessageBarProps): JSX.Element {
  return (
    <div class={`message-bar ${intent}`} role={intent === "error" ? "alert" : "status"}>
      <Icon name={intent === "success" ? "check" : intent} />
      <div class="message-body">
        <div>{children}</div>
        {actions && <div class="row">{actions}</div>}
      </div>
      {onDismiss && <IconButton icon="close" label="Dismiss" onClick={onDismiss} />}
    </div>
  );
}
