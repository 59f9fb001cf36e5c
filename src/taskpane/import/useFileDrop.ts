import { useEffect, useRef, useState } from "preact/hooks";

/** Takes files that are dropped anywhere on the page, which would otherwise open them. True while some hover. */
export function useFileDrop(onDrop: (files: File[]) => void): boolean {
  const [isOver, setOver] = useState(false);
  const latest = useRef(onDrop);
  latest.current = onDrop;

  useEffect(() => {
    function handle(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setOver(event.type === "dragover");
      if (event.type === "drop") latest.current([...event.dataTransfer.files]);
    }
    const types = ["dragover", "dragleave", "drop"] as const;
    for (const type of types) window.addEventListener(type, handle);
    return (): void => {
      for (const type of types) window.removeEventListener(type, handle);
    };
  }, []);

  return isOver;
}
