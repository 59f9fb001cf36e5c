import type { NewSheet } from "../../workbook/writeSheet";

/** Made-up readings of a cooling cup of tea, which the model `decay` fits. */
export const EXAMPLE: NewSheet = {
  name: "Plot example",
  rows: [
    ["t (min)", "T (°C)", "± T (°C)"],
    [0, 88.6, 1.5],
    [5, 70.1, 1.5],
    [10, 59.2, 1.5],
    [15, 47.5, 1.5],
    [20, 41.9, 1.5],
    [25, 35.1, 1.5],
    [30, 32.6, 1.5],
    [40, 26.1, 1.5],
    [50, 24.7, 1.5],
    [60, 21.8, 1.5],
  ],
};
