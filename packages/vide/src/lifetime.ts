import { own } from "@rbxts/inlay-core";
import type { Dispose } from "@rbxts/inlay-core";
import Vide from "@rbxts/vide";

/** Calls `dispose` when the running Vide scope ends. Outside one, the current Inlay owner, if any, does. */
export function endWithScope(dispose: Dispose): void {
	// Vide tells that no scope is running only by throwing.
	const [inVideScope] = pcall(Vide.cleanup, dispose);
	if (!inVideScope) own(dispose);
}
