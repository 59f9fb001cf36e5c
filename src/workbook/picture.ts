import type { Area } from "./area";
import { inWorkbook } from "./failure";
import { findFreeFrame } from "./freePlace";
import { loadActiveArea } from "./ranges";

interface Picture {
  /** In base64, with or without the `data:` prefix. */
  readonly png: string;
  /** In points. */
  readonly width: number;
  readonly height: number;
  readonly altText: string;
}

/** Puts a picture on empty cells to the right of an area, or of the active cell. Returns the cells under it. */
export function insertPicture(picture: Picture, beside?: Area): Promise<Area> {
  return inWorkbook("insert the picture", async (context) => {
    const place = await findFreeFrame(context, beside ?? (await loadActiveArea(context)), picture);
    const sheet = context.workbook.worksheets.getItem(place.area.sheetId);
    const shape = sheet.shapes.addImage(picture.png.replace(/^data:[^,]*,/, ""));
    shape.lockAspectRatio = false;
    shape.left = place.left;
    shape.top = place.top;
    shape.width = picture.width;
    shape.height = picture.height;
    shape.lockAspectRatio = true;
    shape.altTextDescription = picture.altText;
    await context.sync();
    return place.area;
  });
}
