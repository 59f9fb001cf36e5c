// The script of the page on which the speed races run.
import * as cellRaces from "./cellRaces";
import * as columnRaces from "./columnRaces";
import { runRace } from "./race";

const RACES = { ...cellRaces, ...columnRaces };

Object.assign(globalThis, { bench: (name: keyof typeof RACES) => runRace(RACES[name]()) });
