import { checkType, type Dispose, type Source } from "@rbxts/inlay-core";
import { checkedCondition, checkOptions, type Apply, type ShowOptions } from "./options";
import { PACKAGE } from "./package-name";
import { startRule } from "./rule";

const WHEN_TRUE = new Set([true]);

/**
 * Adds a rule for one element, tagged or not, wherever it is: it shows only while `when` is true and its other rules
 * agree. The rule also ends when the element is destroyed.
 *
 * @example
 * showWhen(buyHint, isShopOpen);
 */
export function showWhen<T extends Instance>(element: T, when: Source<boolean>, options: ShowOptions<T> = {}): Dispose {
	checkType(PACKAGE, "showWhen", element, "Instance");
	checkOptions("showWhen", options, ["apply"]);
	return startRule({
		mode: checkedCondition("showWhen", when),
		apply: options.apply as Apply | undefined,
		endsWith: [element],
		findElements: (elements) => elements.set(element, WHEN_TRUE),
	});
}
