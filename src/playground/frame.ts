// Runs in the pane's frame just before office.js, which looks for its host in `window.external`.
import type { HostWindow } from "./bridge/external";

// office.js would prefer its copy of the settings from earlier in the session to those of the workbook.
for (const key of Object.keys(sessionStorage)) {
  if (key.endsWith("CachedSessionSettings")) sessionStorage.removeItem(key);
}

const { connectPane } = window.parent as HostWindow;
if (connectPane) Object.assign(window, { external: connectPane() });
else location.replace("/playground/");
