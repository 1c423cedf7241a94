//!optimize 2
import { checkType, describeValue, fail } from "@rbxts/inlay-core";
import { applyTree } from "./apply";
import { keepAlive, setUp, type Hydration } from "./hydration";
import { noteMaker } from "./makers";
import { PACKAGE } from "./package-name";
import type { CreateProps } from "./types/props";
import type { ClassNamed } from "./types/tree";

function construct(className: keyof CreatableInstances): Instance {
	return new Instance(className as "Folder");
}

/**
 * Makes an Instance, applies `props` and sets its Parent last. Its bindings end when it is destroyed, and it is
 * destroyed when the current owner ends.
 *
 * @example
 * create("TextLabel", { Text: () => `${coins.get()}`, children: create("UICorner"), Parent: hud });
 */
export function create<Name extends keyof CreatableInstances>(
	className: Name,
	props?: NoInfer<CreateProps<ClassNamed<Name>>>,
): CreatableInstances[Name] {
	if (props !== undefined && !typeIs(props, "table")) checkType(PACKAGE, "create(props)", props, "table");
	const [succeeded, instance] = pcall(construct, className);
	if (!succeeded) {
		fail(
			PACKAGE,
			`create: cannot create ${describeValue(className)}. Pass a class name that Instance.new accepts.`,
		);
	}
	// A fifth field sizes the table for those that a binding adds.
	const hydration: Hydration = { instance, isNew: true, hasEnded: false, dispose: undefined, claims: undefined };
	if (props !== undefined) setUp(hydration, applyTree, props);
	keepAlive(hydration);
	noteMaker(hydration);
	return instance as never;
}
