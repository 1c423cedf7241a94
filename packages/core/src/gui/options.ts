import { checkType, describeValue, fail, isLive } from "..";

/** What one option accepts. */
export interface Rule {
	/** Worded to follow "Pass". */
	readonly expected: string;
	readonly test: (value: unknown) => boolean;
	readonly isSource?: boolean;
}

/** Whether the value is a finite number from 0 up. */
export function isAmount(value: unknown): boolean {
	return typeIs(value, "number") && value >= 0 && value < math.huge;
}

/** Whether the value is a GuiObject. */
export function isGuiObject(value: unknown): value is GuiObject {
	return typeIs(value, "Instance") && value.IsA("GuiObject");
}

/** The rule of an option that may also be a function or a Readable. */
export function sourceRule(expected: string, test: Rule["test"]): Rule {
	return { expected, test, isSource: true };
}

/** The rule of a callback. */
export const CALLBACK: Rule = { expected: "a function", test: (value) => typeIs(value, "function") };

/** The rule of a `Source<boolean>`. */
export const BOOLEAN = sourceRule("a boolean", (value) => typeIs(value, "boolean"));

/** Throws unless the value is `undefined` or follows the rule. */
export function checkOption(packageName: string, gui: Instance, name: string, rule: Rule, value: unknown): void {
	if (value === undefined || rule.test(value)) return;
	fail(packageName, `${gui.GetFullName()}: the option ${name} is ${describeValue(value)}. Pass ${rule.expected}.`);
}

/** Throws for an option that is unknown or breaks its rule. A Source is left to be checked when it is read. */
export function checkOptions(
	packageName: string,
	caller: string,
	gui: Instance,
	options: object,
	rules: Readonly<Record<string, Rule>>,
): void {
	checkType(packageName, `${caller}, options`, options, "table");
	for (const [name, value] of options as Map<string, unknown>) {
		const rule = rules[name] as Rule | undefined;
		if (!rule) {
			const names = [...(rules as unknown as Map<string, Rule>)].map(([known]) => known).sort();
			fail(packageName, `${gui.GetFullName()}: ${caller} has no option "${name}". Use ${names.join(", ")}.`);
		}
		if (!rule.isSource || !isLive(value)) checkOption(packageName, gui, name, rule, value);
	}
}
