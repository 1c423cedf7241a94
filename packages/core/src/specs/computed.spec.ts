/// <reference types="@rbxts/testez/globals" />
import { expectEqual, expectError } from "@rbxts/inlay-spec-kit";
import { computed, effect, scope, state } from "..";
import type { Readable } from "..";

function chain(start: Readable<number>, length: number) {
	let last = start;
	for (const _ of $range(1, length)) last = last.map((value) => value + 1);
	return last;
}

/** Makes garbage until the collector has been through the whole heap twice. */
function collect() {
	for (const _ of $range(1, 2)) {
		const canary = setmetatable([{}], { __mode: "v" });
		while (canary[0] !== undefined) table.create(1000, 0);
	}
}

export = () => {
	describe("computed", () => {
		it("is lazy and cached", () => {
			const [input, unrelated] = [state(1), state(0)];
			let runs = 0;
			const doubled = computed(() => {
				runs++;
				return input.get() * 2;
			});
			input.set(2);
			expectEqual(runs, 0);
			doubled.get();
			unrelated.set(1);
			expectEqual([doubled.get(), runs], [4, 1]);
			input.set(3);
			input.set(4);
			expectEqual([doubled.peek(), runs], [8, 2]);
		});

		it("never runs a branch that its reader has left", () => {
			const user = state<{ name: string } | undefined>({ name: "Ada" });
			let runs = 0;
			const present = user.map((value) => value !== undefined);
			const name = computed(() => {
				runs++;
				return user.get()!.name;
			});
			const label = computed(() => (present.get() ? name.get() : "nobody"));
			label.subscribe(() => {});
			user.set(undefined);
			expectEqual(label.get(), "nobody");
			expectEqual(runs, 1);
		});

		it("rethrows on each read until an input changes", () => {
			const input = state(0);
			let runs = 0;
			const inverse = computed(() => {
				runs++;
				return input.get() === 0 ? error("zero") : 1 / input.get();
			});
			const outer = inverse.map((value) => value * 2);
			expectError(() => outer.get(), "zero", "computed.spec");
			expectError(() => inverse.peek(), "zero");
			expectEqual(runs, 1);
			input.set(2);
			expectEqual(outer.get(), 1);
		});

		it("throws a table as it is", () => {
			const problem = { code: 7 };
			const failing = computed<number>(() => error(problem));
			const [, thrown] = pcall(() => failing.get());
			expect(thrown).to.equal(problem);
		});

		it("reports a cycle, and recovers when it is broken", () => {
			const looped = state(true);
			const a: Readable<number> = computed(() => (looped.get() ? b.get() : 1));
			const b: Readable<number> = computed(() => a.get() + 1);
			expectError(() => a.get(), "reads itself");
			state(0).set(1);
			expectError(() => b.get(), "reads itself");
			looped.set(false);
			expectEqual(b.get(), 2);
		});

		it("lets an effect see a cycle come and go", () => {
			const looped = state(false);
			const a: Readable<number> = computed(() => (looped.get() ? b.get() : 1));
			const b: Readable<number> = computed(() => a.get() + 1);
			const seen: boolean[] = [];
			effect(() => {
				const [succeeded] = pcall(() => b.get());
				seen.push(succeeded);
			});
			for (const _ of $range(1, 4)) looped.toggle();
			expectEqual(seen, [true, false, true, false, true]);
		});

		it("settles when it writes its own source, or says that it cannot", () => {
			const count = state(0);
			const capped = computed(() => {
				const value = count.get();
				if (value < 3) count.set(value + 1);
				return value;
			});
			expectEqual(capped.get(), 3);
			expectError(() => computed(() => count.set(count.get() + 1)).get(), "keeps changing");
		});

		it("works at the end of a chain of 3,000", () => {
			const start = state(0);
			const last = chain(start, 3000);
			expectEqual(last.get(), 3000);
			let seen = 0;
			const stop = effect(() => {
				seen = last.get();
			});
			start.set(1);
			expectEqual(seen, 3001);
			stop();
			start.set(2);
			expectEqual(last.get(), 3002);
		});

		it("reads a long chain where nothing can yield", () => {
			const last = chain(state(0), 100);
			expectEqual(
				[2, 1].sort((a, b) => a + last.get() < b + last.get()),
				[1, 2],
			);
		});

		it("turns endless nesting into an error", () => {
			const endless = (): number => computed(endless).get();
			expectError(endless, "are nested");
			expectEqual(computed(() => 1).get(), 1);
		});

		it("can be collected once nothing observes it", () => {
			const input = state(0);
			const weak = setmetatable(new Map<string, object>(), { __mode: "v" });
			const build = () => {
				const [read, observed, kept] = [chain(input, 2), chain(input, 2), chain(input, 2)];
				read.get();
				kept.subscribe(() => {});
				const stop = scope(() =>
					effect(() => {
						observed.get();
					}),
				);
				input.set(1);
				stop();
				weak.set("read", read).set("observed", observed).set("kept", kept);
			};
			task.spawn(build);
			collect();
			expectEqual([weak.has("read"), weak.has("observed"), weak.has("kept")], [false, false, true]);
			input.set(2);
		});
	});
};
