//!optimize 2
import type { Cleanup } from "@rbxts/inlay-core";
import { findClaim } from "./claims";
import { failAt, failProp } from "./errors";
import { watchHover } from "./hover";
import type { Hydration } from "./hydration";
import { failUnknownProp, PROPERTY } from "./slots";

/** Whether a prop is named as a handler is, such as `onClick`. */
export function isHandlerKey(key: string): boolean {
	return key.match("^on%u")[0] !== undefined;
}

function connectLater(hydration: Hydration, connector: () => Cleanup): void {
	const top = hydration.top ?? hydration;
	(top.connectors ??= []).push(connector);
}

function watchProperty(instance: Instance, name: string, signal: RBXScriptSignal, handler: Callback): Cleanup {
	let last = PROPERTY.read(instance, name);
	return signal.Connect(() => {
		// Handlers run in no fixed order, and this one may read the state of a two-way binding.
		findClaim(instance, PROPERTY, name)?.pull?.();
		const value = PROPERTY.read(instance, name);
		if (value === last) return;
		last = value;
		handler(value);
	});
}

function addEventHandler(hydration: Hydration, prop: string, handler: Callback): void {
	const { instance } = hydration;
	const event = prop === "onClick" ? "Activated" : prop.sub(3);
	const [, signal] = pcall(PROPERTY.read, instance, event);
	if (typeIs(signal, "RBXScriptSignal")) {
		if (event !== "Destroying") return connectLater(hydration, () => signal.Connect(handler));
		const top = hydration.top ?? hydration;
		(top.destroyingHandlers ??= []).push(signal.Connect(handler));
		return;
	}

	const [property] = event.match("^(.+)Changed$");
	if (!typeIs(property, "string")) failUnknownProp(instance, prop);
	const [isProperty, changed] = pcall(PROPERTY.changed!, instance, property);
	if (!isProperty) failUnknownProp(instance, prop);
	connectLater(hydration, () => watchProperty(instance, property, changed as RBXScriptSignal, handler));
}

/** Checks the handler `props[prop]`, and leaves it for `connectHandlers`. */
export function addHandler(hydration: Hydration, prop: string, props: ReadonlyMap<string, unknown>): void {
	const { instance } = hydration;
	const handler = props.get(prop);
	if (!typeIs(handler, "function")) failProp(instance, prop, "a function", handler);

	if (prop === "onHover" || prop === "onLeave") {
		if (!instance.IsA("GuiObject")) {
			failAt(instance, ` (${instance.ClassName}) cannot be hovered. Put ${prop} on a GuiObject.`);
		}
		const onHover = props.get("onHover") as Callback | undefined;
		const onLeave = props.get("onLeave") as Callback | undefined;
		if (prop === "onHover" || !onHover) connectLater(hydration, () => watchHover(instance, onHover, onLeave));
		return;
	}
	if (prop === "onClick" && !instance.IsA("GuiButton")) {
		failAt(instance, ` (${instance.ClassName}) cannot be clicked. Put onClick on a TextButton or an ImageButton.`);
	}
	addEventHandler(hydration, prop, handler);
}

/** Connects the handlers of a whole `named` tree. This comes last, so that in neither signal mode do they hear set-up. */
export function connectHandlers(top: Hydration): void {
	const { connectors } = top;
	if (!connectors) return;
	top.connectors = undefined;
	const connections: Cleanup[] = (top.connections = []);
	for (const connect of connectors) connections.push(connect());
}
