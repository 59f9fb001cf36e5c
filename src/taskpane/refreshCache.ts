// Excel's web view may keep this page for days unless the host forbids it. Asking the host for it again replaces
// the cached copy, so that an update is there at the next start. Offline, the cached copy is the best there is.
fetch(location.href, { cache: "no-cache" }).catch(() => undefined);
