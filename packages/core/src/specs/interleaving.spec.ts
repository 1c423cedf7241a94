/// <reference types="@rbxts/testez/globals" />
import { expectEqual } from "@rbxts/inlay-spec-kit";
import { batch, computed, effect, external, scope, spawnTracked, state, untrack } from "..";

export = () => {
	for (const [name, wrap] of pairs({ untrack, scope })) {
		describe(`a spawnTracked thread that waits inside ${name}`, () => {
			const spawnWaiting = () =>
				spawnTracked(() =>
					wrap(() => {
						coroutine.yield();
					}),
				);

			it("leaves its effect tracking", () => {
				const input = state(0);
				const seen: number[] = [];
				effect(() => {
					spawnWaiting();
					seen.push(input.get());
				});
				input.set(1);
				expectEqual(seen, [0, 1]);
			});

			it("gives its effect no sources when it goes on", () => {
				const [trigger, unrelated] = [state(0), state(0)];
				const threads: thread[] = [];
				effect(() => {
					threads.push(spawnWaiting());
				});
				trigger.subscribe(() => unrelated.get());
				task.spawn(threads[0]);
				trigger.set(1);
				unrelated.set(1);
				expectEqual(threads.size(), 1);
			});
		});
	}

	it("updates a computed over outside state that changed between a read and connecting, in one update", () => {
		let outside = 1;
		const doubled = external({ read: () => outside, connect: () => () => {} }).map((value) => value * 2);
		const open = state(false);
		const seen: number[] = [];
		computed(() => (open.get() ? doubled.get() : 0)).subscribe((value) => seen.push(value));
		batch(() => {
			open.set(true);
			doubled.get();
			outside = 2;
		});
		expectEqual(seen, [4]);
	});
};
