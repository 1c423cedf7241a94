import { checkType } from "@rbxts/inlay-core";
import { PACKAGE } from "./package-name";

/**
 * Takes a component's own props out, so that the rest can go to an Instance. Returns those with the given names, and
 * all the others.
 *
 * @example
 * const [{ variant }, rest] = splitProps(props, "variant");
 */
export function splitProps<T extends object, Name extends keyof T & string>(
	props: T,
	...names: ReadonlyArray<Name>
): [own: Pick<T, Name>, rest: Omit<T, Name>] {
	checkType(PACKAGE, "splitProps(props)", props, "table");
	const own = {} as Pick<T, Name>;
	const rest = { ...(props as object) } as T;
	for (const name of names) {
		checkType(PACKAGE, "splitProps(names)", name, "string");
		own[name] = props[name];
		delete rest[name];
	}
	return [own, rest];
}
