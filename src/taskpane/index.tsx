import "./styles/base.css";
import { render } from "preact";
import { workbookReady } from "../workbook/ready";
import { App } from "./App";
import { followTheme } from "./theme";

void workbookReady().then(() => {
  followTheme();
  render(<App />, document.getElementById("root") ?? document.body);
});
