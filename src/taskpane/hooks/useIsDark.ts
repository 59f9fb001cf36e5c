import { currentTheme, watchTheme } from "../../workbook/theme";
import { useWatched } from "./useWatched";

export function useIsDark(): boolean {
  return useWatched(currentTheme, watchTheme) === "dark";
}
