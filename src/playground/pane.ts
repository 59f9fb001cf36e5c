/** What the playground touches in the pane's window. */
interface PaneWindow extends Window {
  readonly Office?: { onReady(): Promise<unknown> };
  /** office.js keeps the theme here for five seconds. */
  _osfOfficeTheme?: unknown;
}

/** The frame that holds the add-in: its pane, and its functions. */
export class Pane {
  private ready: Promise<PaneWindow>;
  private left = new AbortController();

  constructor(private readonly frame: HTMLIFrameElement) {
    this.ready = this.nextPage();
  }

  async load(): Promise<void> {
    this.frame.contentWindow?.location.replace("/taskpane.html");
    await this.ready;
  }

  /** Ends the add-in's page at once, which a navigation would not do. Calls wait for the next `load`. */
  unload(): void {
    this.frame.parentElement?.append(this.frame);
    const { left } = this;
    this.left = new AbortController();
    this.ready = this.nextPage();
    left.abort();
  }

  /** Runs an action in the add-in's page once it is ready. If the page goes away meanwhile, it runs in the next one. */
  async run<T>(action: (page: Window) => T | Promise<T>): Promise<T> {
    const { signal } = this.left;
    const page = await this.ready;
    const done = new AbortController();
    const again = new Promise<T>((resolve) => {
      signal.addEventListener("abort", () => resolve(this.run(action)), { signal: done.signal });
    });
    try {
      return await Promise.race([action(page), again]);
    } finally {
      done.abort();
    }
  }

  /** Excel has no event for a new theme: the pane looks at it when it gets the focus. */
  showNewTheme(): void {
    const page: PaneWindow | null = this.frame.contentWindow;
    if (!page) return;
    page._osfOfficeTheme = undefined;
    page.dispatchEvent(new Event("focus"));
  }

  private nextPage(): Promise<PaneWindow> {
    return new Promise((resolve, reject) => {
      const onLoad = (): void => {
        const page: PaneWindow | null = this.frame.contentWindow;
        if (!page || page.location.href === "about:blank") return;
        this.frame.removeEventListener("load", onLoad);
        if (!page.Office) reject(new Error("The pane did not load office.js."));
        page.Office?.onReady().then(() => resolve(page), reject);
      };
      this.frame.addEventListener("load", onLoad);
    });
  }
}
