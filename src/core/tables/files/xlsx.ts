import { strFromU8, strToU8, unzipSync, zipSync, type Unzipped } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { InputError } from "../../errors";
import { LIMITS } from "../../limits";
import type { Work } from "../../work";
import { inBlocks } from "../cells";
import { dateText, serialFromDate } from "../dates";
import { SAMPLE_ROWS } from "./split";
import type { Field, Row, Source } from "./table";

/** By name, in the workbook's order. */
export type Sheets = ReadonlyMap<string, readonly Row[]>;

export async function readSheets(bytes: Uint8Array): Promise<Sheets> {
  try {
    const sheets = await readWorkbook(repack(bytes));
    return new Map(sheets.map(({ sheet, data }) => [sheet, data.map((row) => row.map(fieldOf))]));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError("The file is damaged, or is not an .xlsx workbook. Save it again as .xlsx or as CSV.");
  }
}

/**
 * The same workbook uncompressed. The library would unpack a large part in a worker, which the page's security policy
 * does not allow, and would not stop at any size.
 */
function repack(bytes: Uint8Array): ArrayBuffer {
  let size = 0;
  const parts: Unzipped = unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      if (!/^xl\/.*\.(?:xml|rels)$/.test(name)) return false;
      size += originalSize;
      if (size <= LIMITS.importBytes) return true;
      throw new InputError(
        `The workbook unpacks to more than ${LIMITS.importBytes / 1e6} MB. Save the sheet that you need as CSV.`,
      );
    },
  });
  for (const [name, part] of Object.entries(parts)) {
    // The library would read an error cell as a blank. As text, it is counted and reported.
    if (name.includes("worksheets/"))
      parts[name] = strToU8(strFromU8(part).replace(/(<(?:\w+:)?c [^<>]*\bt=")e"/g, '$1str"'));
  }
  return zipSync(parts, { level: 0 }).slice().buffer;
}

function fieldOf(cell: unknown): Field {
  if (typeof cell === "number") return cell;
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  if (!(cell instanceof Date)) return String(cell ?? "").trim();
  // The library rounds down, which puts many a whole second a millisecond early.
  return dateText(serialFromDate(cell.getUTCMilliseconds() === 999 ? new Date(cell.getTime() + 1) : cell));
}

export function sheetSource(rows: readonly Row[]): Source {
  const forEachRow = (visit: (row: Row, index: number) => void): Work<void> =>
    inBlocks(rows.length, (start, end) => {
      for (let index = start; index < end; index++) visit(rows[index], index);
    });
  return { sample: rows.slice(0, SAMPLE_ROWS), forEachRow };
}
