import { checkType, fail } from "@rbxts/inlay-core";
import { checkFields, checkText, refuse } from "./checks";
import type { Fields } from "./checks";
import { PACKAGE } from "./package-name";
import { dropDirectionOverrides } from "./text-direction";
import type { DialogContent, Notice, Paged, Question } from "./types";

const LONGEST_TEXT = 1000;
const LONGEST_TITLE = 100;
const LONGEST_NAME = 200;
const LONGEST_CHOICE = 50;
const MOST_CHOICES = 12;
const MOST_PAGES = 50;
const DEFAULT_DURATION = 4;
const DEFAULT_TIMEOUT = 60;

const NOTICE_FIELDS: Fields = {
	text: "string",
	pages: "table",
	title: "string",
	thumbnail: "string",
	duration: "number",
	timeout: "number",
	priority: "number",
	key: "string",
	richText: "boolean",
	dismissible: "boolean",
	data: "any",
};
const QUESTION_FIELDS: Fields = { ...NOTICE_FIELDS, choices: "table" };
const NO_CHOICES: ReadonlyArray<string> = table.freeze([]);

/** Checks a dialog's `data`, and returns what is to be kept of it. */
export type TakeData = (place: string, data: unknown) => unknown;

/** A checked dialog, and the seconds for which its sender keeps it open. */
export interface Request {
	readonly content: DialogContent;
	readonly timeout: number;
}

/** The argument of `show` or `ask`, once the type of each field is known. */
type Given = Partial<Question> & Pick<DialogContent, "pages">;

function copyPages(place: string, pages: ReadonlyArray<string>, text?: string): ReadonlyArray<string> {
	// What `dropped` reports has its first page as its text.
	if (text !== undefined && text !== pages[0]) {
		fail(PACKAGE, `${place}: there is text as well as pages. Make the text one of the pages.`);
	}
	const count = pages.size();
	if (count < 1 || count > MOST_PAGES) {
		fail(PACKAGE, `${place}: there are ${count}. Pass an array of 1 to ${MOST_PAGES} texts.`);
	}
	const copy = new Array<string>();
	for (const index of $range(0, count - 1)) {
		checkText(`${place}[${index}]`, pages[index], LONGEST_TEXT);
		copy.push(dropDirectionOverrides(pages[index]));
	}
	checkText(`${place}, all together`, pages.join(""), LONGEST_TEXT);
	return table.freeze(copy);
}

function timeoutOf({ timeout }: Given, place: string): number | undefined {
	if (timeout === undefined || (timeout > 0 && timeout < math.huge)) return timeout;
	refuse(`${place}, timeout`, "a finite number of seconds above 0", timeout);
}

function contentOf(given: Given, place: string, choices: ReadonlyArray<string>, takeData?: TakeData): DialogContent {
	const { title, thumbnail, key, dismissible, priority = 0, richText = false } = given;
	const pages = given.pages && copyPages(`${place}, pages`, given.pages, given.text);
	const text = pages ? pages[0] : given.text;
	const duration = given.duration ?? (choices.isEmpty() && !pages ? DEFAULT_DURATION : math.huge);
	checkText(`${place}, text`, text, LONGEST_TEXT);
	if (title !== undefined) checkText(`${place}, title`, title, LONGEST_TITLE);
	if (thumbnail !== undefined) checkText(`${place}, thumbnail`, thumbnail, LONGEST_NAME);
	if (key !== undefined) checkText(`${place}, key`, key, LONGEST_NAME);
	if (!(duration > 0)) refuse(`${place}, duration`, "seconds above 0, or math.huge", duration);
	if (!(math.abs(priority) < math.huge)) refuse(`${place}, priority`, "a finite number", priority);
	const data = takeData ? takeData(`${place}, data`, given.data) : given.data;
	return table.freeze({
		text: dropDirectionOverrides(text),
		pages,
		title: title === undefined ? undefined : dropDirectionOverrides(title),
		thumbnail,
		duration,
		priority,
		key,
		richText,
		data,
		choices,
		dismissible,
	});
}

function copyChoices(choices: ReadonlyArray<string>): ReadonlyArray<string> {
	checkType(PACKAGE, "ask, choices", choices, "table");
	const count = choices.size();
	if (count < 1 || count > MOST_CHOICES) {
		fail(PACKAGE, `ask, choices: there are ${count}. Pass an array of 1 to ${MOST_CHOICES} labels.`);
	}
	const copy = new Array<string>();
	for (const index of $range(0, count - 1)) {
		const choice = choices[index];
		checkText(`ask, choices[${index}]`, choice, LONGEST_CHOICE);
		if (choice === "") refuse(`ask, choices[${index}]`, "a label that is not empty", choice);
		if (copy.includes(choice))
			fail(PACKAGE, `ask, choices: "${choice}" is there twice. Make each label different.`);
		copy.push(choice);
	}
	return table.freeze(copy);
}

/** Checks the argument of `show`, and copies it. */
export function noticeRequest(notice: Notice | Paged<Notice>, takeData?: TakeData): Request {
	checkType(PACKAGE, "show", notice, "table");
	// What `dropped` reports is a Notice too, with empty choices.
	const { choices = NO_CHOICES } = notice as Partial<Question>;
	if (!typeIs(choices, "table") || next(choices)[0] !== undefined) {
		fail(PACKAGE, "show, choices: a notice has none. Call ask for a question.");
	}
	checkFields("show", { ...notice, choices: undefined }, NOTICE_FIELDS);
	const timeout = timeoutOf(notice, "show") ?? math.huge;
	return { content: contentOf(notice, "show", NO_CHOICES, takeData), timeout };
}

/** Checks the argument of `ask`, and copies it. */
export function questionRequest(question: Question | Paged<Question>, takeData?: TakeData): Request {
	checkFields("ask", question, QUESTION_FIELDS);
	const timeout = timeoutOf(question, "ask") ?? DEFAULT_TIMEOUT;
	return { content: contentOf(question, "ask", copyChoices(question.choices), takeData), timeout };
}

/** Whether the dialog has choices. */
export function isQuestion(content: DialogContent): boolean {
	return !content.choices.isEmpty();
}

/** Whether the dialog waits for the player's presses: a question or a conversation. */
export function isInteractive(content: DialogContent): boolean {
	return isQuestion(content) || content.pages !== undefined;
}

/**
 * Whether a later dialog with the same key is an update of the open one. What the player is pressing never changes
 * under them, nor does a close button come or go: that dialog leaves, and the new one comes in.
 */
export function updatesInPlace(open: DialogContent, later: DialogContent): boolean {
	return !isInteractive(open) && !isInteractive(later) && !open.dismissible === !later.dismissible;
}
