import { checkType } from "@rbxts/inlay-core";
import { failAt } from "./errors";
import { PACKAGE } from "./package-name";
import type { ClassProps } from "./types/props";
import type { ClassNamed } from "./types/tree";

/** What `ofClass` returns. */
export interface OfClass {
	/** @hidden */
	readonly _ofClass: { readonly className: keyof Instances; readonly props: unknown };
}

/**
 * Gives types to the props of an Instance whose class the compiler does not know, and checks that class when they are
 * applied. A subclass passes.
 *
 * @example
 * hydrate(window, { named: { Title: ofClass("TextLabel", { Text: "Shop" }) } });
 */
export function ofClass<Name extends keyof Instances>(
	className: Name,
	props: NoInfer<ClassProps<ClassNamed<Name>>>,
): OfClass;
// Were the body generic too, the compiler would work out the props of every class in the engine.
export function ofClass(className: keyof Instances, props: unknown): OfClass {
	checkType(PACKAGE, "ofClass(className)", className, "string");
	checkType(PACKAGE, "ofClass(props)", props, "table");
	return { _ofClass: { className, props } };
}

/** The props inside an `ofClass`, once `instance` has passed its check. Plain props are returned as they are. */
export function unwrapProps(instance: Instance, props: object): object {
	const wrapped = (props as Partial<OfClass>)._ofClass;
	if (!wrapped) return props;
	const actual = instance.ClassName;
	if (instance.IsA(wrapped.className as "Instance")) return wrapped.props as object;
	failAt(instance, ` is of class ${actual}, not ${wrapped.className}. Change the Instance or the ofClass call.`);
}
