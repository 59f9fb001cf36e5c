import type { Frame } from "../../workbook/freePlace";
import type { Sheet } from "../grid/sheet";
import { checkUnprotected, type Host, type PictureRecord } from "./host";
import { capitalised, collection, HostError, type HostObject } from "./objects";

const PNG_SIGNATURE = "iVBORw0KGgo";

export function shapeCollection(host: Host, sheet: Sheet): HostObject {
  const shapes = (): HostObject[] =>
    sheet.layout.pictureFrames().map((frame) => ({ className: "Shape", get: frameGetters(frame) }));
  return collection("ShapeCollection", shapes, { AddImage: (png: string) => addImage(host, sheet, png) });
}

export function frameGetters(frame: Partial<Frame>): HostObject["get"] {
  return { Left: () => frame.left, Top: () => frame.top, Width: () => frame.width, Height: () => frame.height };
}

/** Setters that write the named properties into a record. */
export function recorders(record: object, ...names: string[]): HostObject["set"] {
  return Object.fromEntries(
    names.map((name) => [capitalised(name), (value: unknown): object => Object.assign(record, { [name]: value })]),
  );
}

function addImage(host: Host, sheet: Sheet, png: string): HostObject {
  checkUnprotected(host, sheet);
  if (!png.startsWith(PNG_SIGNATURE)) throw new HostError("InvalidArgument", "The picture is not a PNG in base64.");
  const picture: PictureRecord = {
    png,
    left: 0,
    top: 0,
    width: 0,
    height: 0,
    lockAspectRatio: true,
    altTextDescription: "",
  };
  host.afterRequest.push(async () => {
    await sheet.layout.insertPicture(`data:image/png;base64,${png}`, picture);
    host.records.pictures.push(picture);
  });
  return {
    className: "Shape",
    set: recorders(picture, "left", "top", "width", "height", "lockAspectRatio", "altTextDescription"),
  };
}
