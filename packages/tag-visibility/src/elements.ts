//!optimize 2
import { root, state } from "@rbxts/inlay-core";
import { closeDisplay, openDisplay, show, type Display } from "./display";
import { joinGroup, leaveGroup, type Group, type Member } from "./groups";
import type { Apply } from "./options";
import { recheckTags } from "./watch-tags";

/** What an element needs to know of a rule. */
export interface Rule {
	readonly apply: Apply | undefined;
	/** Higher for a newer rule. */
	readonly serial: number;
	/** Whether the rule goes on. Asking ends it if the script that made it has ended. */
	readonly isRunning: () => boolean;
}

/** Joins one rule to one element. Its group says whether that rule lets the element show. */
export interface Entry extends Member {
	readonly element: Element;
	readonly rule: Rule;
}

/** A managed Instance. It shows when all its rules allow it. */
interface Element {
	readonly instance: Instance;
	readonly entries: Entry[];
	display?: Display;
	isChangingDisplay: boolean;
}

// Strong keys, because a weak table can lose an Instance that is still in the game. Its last rule removes it.
const elements = new Map<Instance, Element>();

function isAllowed({ entries }: Element): boolean {
	for (const entry of entries) if (!entry.group.allows) return false;
	return true;
}

function showOrHide(element: Element): void {
	if (element.display) show(element.display, isAllowed(element));
}

/** Elements that one rule has allowed, and that another may be about to hide in the same update. */
let waitingToShow: Element[] = [];
/** Changing this queues its listener, which so runs after every rule that is already due. */
const showRequests = state(0);
root(() =>
	showRequests.subscribe(() => {
		const due = waitingToShow;
		waitingToShow = [];
		for (const element of due) showOrHide(element);
	}),
);

function newestApply({ entries }: Element): Apply | undefined {
	let newest: Rule | undefined;
	for (const { rule } of entries) if (rule.apply && (!newest || rule.serial > newest.serial)) newest = rule;
	return newest?.apply;
}

/** Loops because opening and closing a display run the user's code, which may start or end rules. */
function matchDisplayToRules(element: Element): void {
	for (;;) {
		const { instance, entries, display } = element;
		const apply = newestApply(element);
		if (display) {
			if (!entries.isEmpty() && display.apply === apply) return;
			element.display = undefined;
			closeDisplay(display);
		} else {
			if (entries.isEmpty()) return;
			element.display = openDisplay(instance, apply, () => isAllowed(element));
		}
	}
}

function entriesChanged(element: Element): void {
	const { instance, entries } = element;
	for (const { group, index } of entries) group.directProperties[index] = false;
	if (element.isChangingDisplay) return;
	element.isChangingDisplay = true;
	matchDisplayToRules(element);
	element.isChangingDisplay = false;

	if (entries.isEmpty()) {
		elements.delete(instance);
	} else if (entries.size() === 1) {
		const [{ group, index }] = entries;
		group.directProperties[index] = element.display!.property ?? false;
	}
	showOrHide(element);
}

/** Makes an entry without showing or hiding anything. Store it, and then pass it to `addEntry`. */
export function createEntry(instance: Instance, group: Group<Entry>, rule: Rule): Entry {
	let element = elements.get(instance);
	if (!element) {
		element = { instance, entries: [], isChangingDisplay: false };
		elements.set(instance, element);
	}
	const entry: Entry = { group, index: 0, element, rule };
	joinGroup(group, entry, instance);
	return entry;
}

/** An `apply` animates from its first value, so every rule must know of the element before it starts. */
function addToOtherRules(element: Element): void {
	if (element.isChangingDisplay) return;
	element.isChangingDisplay = true;
	recheckTags(element.instance);
	element.isChangingDisplay = false;
}

/** Applies an entry's rule to its element. */
export function addEntry(entry: Entry): void {
	const { entries } = entry.element;
	entries.push(entry);
	if (entry.rule.apply) addToOtherRules(entry.element);
	entriesChanged(entry.element);
	// An older rule may be left from a script that a respawn destroyed.
	if (entries.size() > 1) for (const { rule } of table.clone(entries)) rule.isRunning();
}

/** Stops applying an entry's rule. An element with no rule left is restored. */
export function removeEntry(entry: Entry): void {
	const { entries } = entry.element;
	entries.remove(entries.indexOf(entry));
	leaveGroup(entry);
	entriesChanged(entry.element);
}

/** Moves an entry to another group, as when its element is retagged. */
export function moveEntry(entry: Entry, group: Group<Entry>): void {
	if (entry.group === group) return;
	leaveGroup(entry);
	joinGroup(group, entry, entry.element.instance);
	entriesChanged(entry.element);
}

/** Updates an entry's element after its group has changed what it allows. */
export function updateElement({ element }: Entry): void {
	if (element.entries.size() === 1 || !isAllowed(element)) showOrHide(element);
	else if (waitingToShow.push(element) === 1) showRequests.increment();
}
