import type { JSX } from "preact";
import { type Colour, COLOUR_NAMES } from "../../core/plot/colours";
import { Select } from "../components/fields";

const OPTIONS = COLOUR_NAMES.map((value) => ({ value, label: value[0].toUpperCase() + value.slice(1) }));

export function ColourSelect(props: {
  readonly value: Colour;
  readonly onChange: (value: Colour) => void;
}): JSX.Element {
  return <Select label="Colour" options={OPTIONS} {...props} />;
}
