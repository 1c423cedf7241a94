// What draggable, hydrate and interaction share: where a GuiObject is, and what a pointer can reach. Core's own index
// does not import this folder.
export { styleLinkOf } from "../engine/modifiers";
export { cheapest } from "./cheapest";
export { blockClickUntilRelease, buttonAround } from "./clicks";
export { CountedSet } from "./counted-set";
export { blocksDrop, blocksPress } from "./covering";
export {
	add,
	boxOf,
	contains,
	distance,
	rotate,
	subtract,
	times,
	toPoint,
	ZERO,
	type Box,
	type Point,
} from "./geometry";
export { isInteractable, isShownAt, objectsAt, takesInput } from "./hit-test";
export { hasEnded, isPressTaken, isSamePress, mousePoint, takePress } from "./inputs";
export { BOOLEAN, CALLBACK, checkOption, checkOptions, isAmount, isGuiObject, sourceRule, type Rule } from "./options";
export { watchPointers, type Pointer } from "./pointers";
export { scaleAbove } from "./scale";
export { respectTurnOff, turnOff } from "./turn-off";
export { isInEnabledLayer, isShown, isWithin, withAncestors } from "./visibility";
export { watchDestruction, watchHiding, watchInherited, watchInterruptions, watchStyled } from "./watch";
