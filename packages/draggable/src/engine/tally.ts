import { onCleanup } from "@rbxts/inlay-core";

/** A set that several scopes can put the same object in. */
export class Tally {
	private readonly counts = new Map<Instance, number>();

	has(object: Instance): boolean {
		return this.counts.has(object);
	}

	/** Holds the object until the current scope ends. `onLast` is called if no other scope holds it then. */
	hold(object: Instance, onLast?: () => void): void {
		const { counts } = this;
		counts.set(object, (counts.get(object) ?? 0) + 1);
		onCleanup(() => {
			const left = counts.get(object)! - 1;
			if (left > 0) {
				counts.set(object, left);
			} else {
				counts.delete(object);
				onLast?.();
			}
		});
	}
}
