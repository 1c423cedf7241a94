import { Cell } from "@rbxts/inlay-core";
import type { Driven } from "./drive";
import { reviewObservers, wake } from "./sleep";

/** A Readable of something about a spring. Reading or observing it counts as reading or observing the spring. */
export class Gauge<T> extends Cell<T> {
	constructor(
		private readonly spring: Driven,
		initial: T,
	) {
		super(initial);
	}

	override get(): T {
		wake(this.spring);
		return super.get();
	}

	override peek(): T {
		wake(this.spring);
		return this.value;
	}

	protected override observedChanged(): void {
		reviewObservers(this.spring);
	}
}
