import type { App } from "./app";

/** The controls of the pane's Constants tab, found as a user finds them. */
export function constantsTab(app: App) {
  const panel = () => app.pane.getByRole("tabpanel", { name: "Constants" });
  const button = (name: string) => panel().getByRole("button", { name, exact: true });
  const field = () => panel().getByRole("textbox", { name: "New constant" });
  return {
    panel,
    button,
    field,
    rows: () => panel().getByRole("list", { name: "Definitions" }).getByRole("listitem"),
    stored: async () => (await app.sheet.setting())?.definitions,
    shows: (text: string | RegExp) => panel().getByText(text).first().waitFor(),

    async add(text: string) {
      await field().fill(text);
      await button("Add").click();
      await app.pane.waitForFunction((input) => input.value === "", await field().elementHandle());
    },

    async edit(name: string, text: string) {
      await button(`Edit ${name}`).click();
      await panel()
        .getByRole("textbox", { name: `Edit or rename ${name}` })
        .fill(text);
    },

    async command(name: string) {
      await button("More commands").click();
      await panel().getByRole("menuitem", { name }).click();
    },
  };
}
