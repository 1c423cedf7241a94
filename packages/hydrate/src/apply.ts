//!optimize 2
import { onCleanup, openScope } from "@rbxts/inlay-core";
import { bind, bindAttributes, bindTags } from "./bindings";
import { addChildren } from "./children";
import { failProp } from "./errors";
import { findChild } from "./find-child";
import { addHandler, connectHandlers, isHandlerKey } from "./handlers";
import { endNamed, endOnDestroy, onEnd, type Hydration } from "./hydration";
import { unwrapProps } from "./of-class";
import { PROPERTY } from "./slots";
import type { Behavior } from "./types/props";

const enum Role {
	Property,
	Handler,
	/** Applied at a fixed point of `applyProps`. */
	Ordered,
}

/** The role of each key seen so far. */
const roles = new Map<unknown, Role>();
for (const key of ["Name", "Parent", "attributes", "tags", "named", "children", "use"]) roles.set(key, Role.Ordered);

function learnRole(instance: Instance, key: unknown): Role {
	if (!typeIs(key, "string")) failProp(instance, "a key of the props", "Instances under children", key);
	const role = isHandlerKey(key) ? Role.Handler : Role.Property;
	roles.set(key, role);
	return role;
}

function applyNamed(hydration: Hydration, named: unknown): void {
	const parent = hydration.instance;
	if (!typeIs(named, "table")) failProp(parent, "named", "an object with props for each child's name", named);
	for (const [name, props] of named as Map<unknown, unknown>) {
		const instance = findChild(parent, tostring(name));
		if (!typeIs(props, "table")) failProp(parent, `named.${name}`, "an object of props", props);
		const inner: Hydration = { instance, isNew: false, hasEnded: false, top: hydration.top ?? hydration };
		onEnd(hydration, (ending) => endNamed(inner, parent, ending));
		applyProps(inner, unwrapProps(instance, props));
		if (hydration.hasEnded) return;
		if (inner.hasEnded) continue;
		if (inner.steps || inner.claims?.some((claim) => claim.isLive)) endOnDestroy(inner);
	}
}

function applyBehaviors(hydration: Hydration, behaviors: unknown): void {
	const { instance } = hydration;
	if (!typeIs(behaviors, "table")) failProp(instance, "use", "an array of functions", behaviors);
	// Now, since a behaviour may yield.
	endOnDestroy(hydration);
	if (hydration.top) endOnDestroy(hydration.top);
	openScope((stop) => {
		onEnd(hydration, stop);
		for (const [, behavior] of behaviors as Map<number, unknown>) {
			if (hydration.hasEnded) return;
			if (!typeIs(behavior, "function")) failProp(instance, "an entry of use", "(instance) => cleanup", behavior);
			const cleanup = (behavior as Behavior)(instance);
			// A chainable helper returns the Instance, and does not mean it to be destroyed.
			if (cleanup !== undefined && cleanup !== instance) onCleanup(cleanup);
		}
	});
}

function applyProps(hydration: Hydration, given: object): void {
	const props = given as ReadonlyMap<string, unknown>;
	const { Name, attributes, tags, named, children, use, Parent } = given as Record<string, unknown>;
	// First, so that errors about the other props can name the Instance.
	if (Name !== undefined) bind(hydration, PROPERTY, "Name", Name);
	for (const [key, value] of props) {
		const role = roles.get(key) ?? learnRole(hydration.instance, key);
		if (role === Role.Property) bind(hydration, PROPERTY, key, value);
		else if (role === Role.Handler) addHandler(hydration, key, props);
	}
	if (attributes !== undefined) bindAttributes(hydration, attributes);
	if (tags !== undefined) bindTags(hydration, tags);
	if (named !== undefined) applyNamed(hydration, named);
	if (hydration.hasEnded) return;
	if (children !== undefined) addChildren(hydration, children);
	if (use !== undefined) applyBehaviors(hydration, use);
	if (Parent !== undefined && !hydration.hasEnded) bind(hydration, PROPERTY, "Parent", Parent);
}

/** Applies props to the hydration's Instance and to the children that they name. */
export function applyTree(top: Hydration, props: object): void {
	applyProps(top, props);
	if (!top.hasEnded) connectHandlers(top);
}
