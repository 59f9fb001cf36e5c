import "./surfaces.css";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { indexAfterKey } from "./arrowKeys";
import { IconButton } from "./Button";
import { Icon, type IconName } from "./Icon";

interface MenuItem {
  readonly label: string;
  readonly icon?: IconName;
  readonly disabled?: boolean;
  readonly onSelect: () => void;
}

/** A "…" button with the commands that are seldom wanted. */
export function Menu({ label, items }: { readonly label: string; readonly items: readonly MenuItem[] }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  const enabledItems = (): HTMLElement[] => [
    ...(root.current?.querySelectorAll<HTMLElement>("[role=menuitem]:enabled") ?? []),
  ];

  useLayoutEffect(() => {
    if (isOpen) enabledItems()[0]?.focus();
  }, [isOpen]);

  function close(): void {
    setOpen(false);
    root.current?.querySelector("button")?.focus();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Escape") close();
    const enabled = enabledItems();
    const current = enabled.findIndex((item) => item === event.target);
    const index = indexAfterKey(event.key, current, enabled.length, "vertical");
    if (index === undefined) return;
    event.preventDefault();
    enabled[index].focus();
  }

  function onFocusOut({ relatedTarget }: FocusEvent): void {
    if (!(relatedTarget instanceof Node && root.current?.contains(relatedTarget))) setOpen(false);
  }

  // Safari does not focus a clicked button, so a press would close the menu before its click arrived.
  const keepFocus = (event: MouseEvent): void => event.preventDefault();

  return (
    <div class="menu" ref={root} onFocusOut={onFocusOut} onMouseDown={keepFocus}>
      <IconButton
        icon="more"
        label={label}
        aria-haspopup="menu"
        aria-expanded={isOpen}
        onClick={isOpen ? close : (): void => setOpen(true)}
      />
      {isOpen && (
        <div class="popup" role="menu" aria-label={label} onKeyDown={onKeyDown}>
          {items.map((item) => (
            <button
              key={item.label}
              type="button"
              role="menuitem"
              tabIndex={-1}
              disabled={item.disabled}
              onClick={() => {
                close();
                item.onSelect();
              }}
            >
              {item.icon && <Icon name={item.icon} />}
              {item.label}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
