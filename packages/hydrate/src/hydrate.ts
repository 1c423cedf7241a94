import { checkType, type Dispose } from "@rbxts/inlay-core";
import { applyTree } from "./apply";
import { bindWhenReady, mustWait } from "./arrival/waiting-hydrations";
import { keepAlive, setUp, type Hydration } from "./hydration";
import { unwrapProps, type OfClass } from "./of-class";
import { PACKAGE } from "./package-name";
import type { Props } from "./types/props";

function hydrateNow(instance: Instance, props: object): Dispose {
	const hydration: Hydration = { instance, isNew: false, hasEnded: false };
	setUp(hydration, applyTree, unwrapProps(instance, props));
	return keepAlive(hydration);
}

/**
 * Binds properties, handlers and children on an Instance that already exists, and changes nothing else. It ends, and
 * restores what it changed, when it is disposed or the current owner ends. It also ends when the Instance is destroyed.
 * If any prop is wrong, it throws and leaves the Instance as it was. Inside `whenChild`, it binds once the children
 * that it names have arrived.
 *
 * @example
 * hydrate(shop, { named: { Coins: { Text: () => `${coins.get()}` }, Buy: { onClick: buy } } });
 */
export function hydrate<T extends Instance>(instance: T, props: NoInfer<Props<T> | OfClass>): Dispose {
	checkType(PACKAGE, "hydrate(instance)", instance, "Instance");
	checkType(PACKAGE, "hydrate(props)", props, "table");
	return mustWait(instance, props) ? bindWhenReady(instance, props, hydrateNow) : hydrateNow(instance, props);
}
