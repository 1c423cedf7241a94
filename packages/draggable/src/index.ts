export { draggable } from "./draggable";
export { dropZone } from "./drop-zone";
export { dragKind, type DragFilter, type DragKind, type Payload } from "./payload";
export type { DragBounds, DragEndInfo, Draggable, DraggableOptions, DropZone, DropZoneOptions } from "./types";
