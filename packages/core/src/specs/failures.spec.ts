/// <reference types="@rbxts/testez/globals" />
import { sim } from "@rbxts/inlay-sim";
import { expectEqual, expectError } from "@rbxts/inlay-spec-kit";
import { batch, callSafely, computed, effect, onCleanup, root, scope, state, untrack } from "..";
import { expectReported } from "./helpers";

export = () => {
	describe("errors", () => {
		it("in an effect's first run reach the caller, and end the effect", () => {
			const input = state(0);
			const log: string[] = [];
			const failing = () => {
				log.push(`run ${input.get()}`);
				onCleanup(() => log.push("cleanup"));
				error("broken");
			};
			expectError(() => effect(failing), "broken");
			input.set(1);
			expectEqual(log, ["run 0", "cleanup"]);
		});

		it("in a later run reach the output with the stack, and starve nobody", () => {
			const input = state(0);
			const seen: number[] = [];
			function fragileEffect() {
				if (input.get() === 1) error("broken");
				seen.push(input.get());
			}
			effect(fragileEffect);
			input.subscribe((value) => seen.push(value * 10));
			input.set(1);
			expectReported("broken", "fragileEffect");
			input.set(2);
			expectEqual(seen, [0, 10, 2, 20]);
		});

		it("in a listener, or in the computed that it follows, skip only that call", () => {
			const input = state(0);
			const seen: string[] = [];
			input.subscribe((value) => value === 1 && error("listener"));
			input
				.map((value) => (value === 2 ? error("computed") : value))
				.subscribe((value, previous) => seen.push(`${previous}>${value}`));
			input.set(1);
			expectReported("listener");
			input.set(2);
			expectReported("computed");
			input.set(3);
			expectEqual(seen, ["0>1", "1>3"]);
		});

		it("in a cleanup do not stop the other cleanups", () => {
			let cleaned = 0;
			scope(() => {
				onCleanup(() => cleaned++);
				onCleanup(() => error("broken"));
				onCleanup(() => task.wait(1));
				onCleanup(() => cleaned++);
			})();
			expectEqual(cleaned, 2);
			expectReported("broken");
		});

		it("in callSafely stay out of the caller", () => {
			const input = state(0);
			const seen: number[] = [];
			effect(() => {
				callSafely((_: undefined, last: number) => seen.push(input.get() + last), undefined, 5);
				callSafely(() => task.wait());
				callSafely(() => error("broken"));
			});
			input.set(1);
			expectEqual(seen, [5]);
			expectReported("broken");
		});
	});

	describe("writes in an effect", () => {
		it("run to a fixed point", () => {
			const count = state(0);
			effect(() => {
				if (count.get() < 50) count.increment();
			});
			expectEqual(count.get(), 50);
		});

		it("are an error when they never settle, and other watchers stay current", () => {
			const [count, looping] = [state(0), state(false)];
			let seen = 0;
			count.map((value) => -value).subscribe((value) => (seen = -value));
			effect(() => {
				if (looping.get()) count.set(count.get() + 1);
			});
			looping.set(true);
			expectReported("set each other off");
			expectEqual(seen, count.get());
			looping.set(false);
			count.set(-1);
			expectEqual(seen, -1);
		});
	});

	describe("a yield", () => {
		it("in an effect is an error, and the rest of that run never happens", () => {
			const input = state(0);
			const seen: number[] = [];
			effect(() => {
				const value = input.get();
				if (value === 1) untrack(() => task.wait());
				seen.push(value);
			});
			input.subscribe((value) => seen.push(value * 10));
			input.set(1);
			expectReported("[core] effect", "yielded", "failures.spec");
			sim.step(3);
			input.set(2);
			expectEqual(seen, [0, 10, 2, 20]);
		});

		it("in a computed fails it until an input changes", () => {
			const input = state(1);
			const slow = input.map((value) => (value % 2 === 1 ? task.wait() : value));
			const outer = slow.map((value) => value * 10);
			expectError(() => outer.get(), "[core] computed", "yielded");
			expectError(() => slow.get(), "yielded");
			input.set(2);
			const seen: number[] = [];
			effect(() => {
				seen.push(outer.get());
			});
			input.set(3);
			expectReported("yielded");
			sim.step(3);
			input.set(4);
			expectEqual(seen, [20, 40]);
		});

		it("in a listener lets it finish later, while the others go on", () => {
			const input = state(0);
			const log: string[] = [];
			input.subscribe((value) => {
				task.wait();
				log.push(`slow ${value}`);
			});
			input.subscribe((value) => log.push(`quick ${value}`));
			input.set(1);
			input.set(2);
			sim.step(2);
			input.set(3);
			expectEqual(log, ["quick 1", "quick 2", "slow 1", "slow 2", "quick 3"]);
		});

		it("in a batch is an error that delivers the writes so far, and spares the caller's scope", () => {
			const input = state(0);
			let seen = 0;
			scope(() => {
				input.subscribe((value) => (seen = value));
				const slow = () => {
					input.set(1);
					task.wait();
					input.set(2);
				};
				expectError(() => batch(slow), "[core] batch", "yielded");
			});
			sim.step(2);
			expectEqual(seen, 1);
			input.set(3);
			expectEqual(seen, 3);
		});

		it("in a scope keeps each thread's owner apart", () => {
			const log: string[] = [];
			const stops = new Map<string, () => void>();
			for (const name of ["a", "b"]) {
				const body = () => {
					task.wait();
					onCleanup(() => log.push(name));
				};
				task.spawn(() => stops.set(name, scope(body)));
			}
			expectError(() => onCleanup(() => {}), "no scope or effect");
			sim.step(2);
			stops.get("a")!();
			expectEqual(log, ["a"]);
		});

		it("in a root inside an effect ends what the root had made", () => {
			let cleaned = false;
			const slow = () => {
				onCleanup(() => (cleaned = true));
				task.wait();
			};
			expectError(() => effect(() => root(slow)), "yielded");
			expectEqual(cleaned, true);
		});
	});

	it("turns endlessly nested effects, scopes and batches into an error, and goes on working", () => {
		const input = state(0);
		let seen = 0;
		input.subscribe((value) => (seen = value));
		for (const open of [effect, scope, batch] as Array<(body: () => void) => unknown>) {
			const nest = (): void => {
				open(nest);
			};
			expectError(nest);
			input.increment();
			expectEqual(seen, input.get());
		}
	});

	it("neither tracks nor owns an engine handler that runs in the middle of an effect", () => {
		const frame = new Instance("Frame");
		const input = state(0);
		const doubled = computed(() => input.get() * 2);
		let [runs, seen] = [0, 0];
		frame.GetPropertyChangedSignal("Name").Connect(() => {
			doubled.get();
			input.get();
			input.subscribe((value) => (seen = value));
		});
		const stop = effect(() => {
			runs++;
			frame.Name = "Changed";
		});
		sim.flush();
		input.set(1);
		stop();
		input.set(2);
		expectEqual([runs, seen], [1, 2]);
	});

	it("survives the cancelling of a thread that a cleanup ran on", () => {
		const input = state(0);
		const threads: thread[] = [];
		scope(() => onCleanup(() => threads.push(coroutine.running())))();
		for (const thread of threads) task.cancel(thread);
		expectEqual(computed(() => input.get() + 1).get(), 1);
	});
};
