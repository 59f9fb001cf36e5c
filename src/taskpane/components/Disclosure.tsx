import "./surfaces.css";
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { useReveal } from "../hooks/useReveal";
import { Icon } from "./Icon";

interface DisclosureProps {
  readonly title: string;
  /** A few grey words at the right, on what is inside. */
  readonly summary?: string;
  readonly defaultOpen?: boolean;
  readonly children: ComponentChildren;
}

export function Disclosure({ title, summary, defaultOpen = false, children }: DisclosureProps): JSX.Element {
  const [choice, setChoice] = useState<boolean>();
  const isOpen = choice ?? defaultOpen;
  const section = useReveal(choice === true);
  return (
    <section ref={section} class="disclosure">
      <h2>
        <button type="button" aria-expanded={isOpen} onClick={() => setChoice(!isOpen)}>
          <Icon name="chevron" />
          <span class="grow">{title}</span>
          {summary && <span class="hint">{summary}</span>}
        </button>
      </h2>
      {isOpen && <div class="disclosure-body stack">{children}</div>}
    </section>
  );
}
