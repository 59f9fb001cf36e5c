import "./styles/base.css";
import { render } from "preact";
import { App } from "./App";
import { followTheme } from "./theme";

void Office.onReady(() => {
  followTheme();
  render(<App />, document.getElementById("root") ?? document.body);
});
