export type { Apply, ShowOptions, TagOptions } from "./options";
export { showWhen } from "./show-when";
export { LAYOUT_TAGS, showTagged, switchTags, type ModeTags } from "./tag-rules";
