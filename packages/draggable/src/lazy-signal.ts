import type { Listenable } from "@rbxts/inlay-core";
import Signal from "@rbxts/signal";

type Inner = Signal<(...args: unknown[]) => void>;

/** A signal that costs no BindableEvent until someone listens. */
export class LazySignal<Args extends unknown[]> implements Listenable<Args> {
	/** Absent while nobody has listened, so that a caller can skip building the arguments. */
	inner?: Inner;

	Connect(callback: (...args: Args) => void): RBXScriptConnection {
		return this.open().Connect(callback as Callback);
	}

	Once(callback: (...args: Args) => void): RBXScriptConnection {
		return this.open().Once(callback as Callback);
	}

	Wait(): ReturnType<Listenable<Args>["Wait"]> {
		return this.open().Wait() as ReturnType<Listenable<Args>["Wait"]>;
	}

	fire(...args: Args): void {
		this.inner?.Fire(...args);
	}

	close(): void {
		this.inner?.Destroy();
		this.inner = undefined;
	}

	private open(): Inner {
		return (this.inner ??= new Signal());
	}
}
