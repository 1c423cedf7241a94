import { checkType, onCleanup, openScope, whenDestroyed, type Dispose } from "@rbxts/inlay-core";
import { hydrate } from "./hydrate";
import { PACKAGE } from "./package-name";
import type { Children } from "./types/props";

/**
 * Runs a component in a scope of its own, and adds what it returns to `parent`. Disposing destroys what the component
 * created and ends what it started. So does destroying `parent`, or the one Instance that the component returned.
 *
 * @example
 * const unmount = mount(() => LikeButton({ initialLikes: 41 }), screen);
 */
export function mount(component: () => Children, parent: Instance): Dispose {
	checkType(PACKAGE, "mount(component)", component, "function");
	checkType(PACKAGE, "mount(parent)", parent, "Instance");
	return openScope((dispose) => {
		let hasEnded = false;
		onCleanup(() => (hasEnded = true));
		const children = component();
		// The component may have yielded.
		if (hasEnded) return;
		hydrate(parent, { children });
		if (typeIs(children, "Instance")) whenDestroyed(children, dispose);
	}, parent);
}
