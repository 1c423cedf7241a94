/// <reference types="@rbxts/testez/globals" />
import { sim } from "@rbxts/inlay-sim";
import { expectClose, expectEqual, expectError } from "@rbxts/inlay-spec-kit";
import { RunService } from "@rbxts/services";

export = () => {
	describe("signals", () => {
		it("runs a handler inside the call only when Immediate", () => {
			const event = new Instance("BindableEvent");
			let calls = 0;
			event.Event.Connect(() => calls++);
			event.Fire();
			expectEqual(calls, sim.mode === "Immediate" ? 1 : 0);
			sim.flush();
			expectEqual(calls, 1);
		});

		it("drops queued calls on Disconnect, but not on Destroy", () => {
			const event = new Instance("BindableEvent");
			const heard: string[] = [];
			const dropped = event.Event.Connect(() => heard.push("disconnected"));
			const kept = event.Event.Connect(() => heard.push("destroyed"));
			event.Fire();
			dropped.Disconnect();
			event.Destroy();
			sim.flush();
			expectEqual(heard, sim.mode === "Immediate" ? ["destroyed", "disconnected"] : ["destroyed"]);
			expectEqual(kept.Connected, false);
		});

		it("gives each handler its own thread, and Once only the first event", () => {
			const event = new Instance("BindableEvent");
			const heard: number[] = [];
			event.Event.Once((value: number) => heard.push(value));
			event.Event.Connect(() => task.wait(100));
			event.Event.Once(() => error("boom"));
			event.Fire(1);
			event.Fire(2);
			sim.flush();
			expectEqual(heard, [1]);
			expectEqual(sim.takeErrors().size(), 1);
		});

		it("stops events that raise each other for ever", () => {
			const event = new Instance("BindableEvent");
			let calls = 0;
			event.Event.Connect(() => {
				calls++;
				event.Fire();
			});
			event.Fire();
			sim.flush();
			expectEqual(calls, 10);
			expectEqual(sim.takeErrors(), ["Maximum event re-entrancy depth exceeded for Event"]);
		});

		it("compares two reads equal without making them one table key", () => {
			expectEqual(RunService.Heartbeat === RunService.Heartbeat, true);
			expectEqual(rawequal(RunService.Heartbeat, RunService.Heartbeat), false);
		});

		it("copies tables through a BindableEvent, and keeps arguments after a nil", () => {
			const event = new Instance("BindableEvent");
			const sent = setmetatable({ name: "key" }, {});
			task.defer(() => event.Fire(undefined, sent));
			const [first, received] = (event.Event as RBXScriptSignal<(first: unknown, sent: object) => void>).Wait();
			expectEqual<unknown>([first === undefined, received === sent], [true, false]);
			expectEqual(received, { name: "key" });
			expectEqual(getmetatable(received), undefined);
		});
	});

	describe("time", () => {
		it("runs the phases of a frame in order", () => {
			const order: string[] = [];
			for (const phase of [
				"Heartbeat",
				"PostSimulation",
				"PreSimulation",
				"PreAnimation",
				"PreRender",
			] as const) {
				RunService[phase].Once(() => order.push(phase));
			}
			task.delay(0, () => order.push("delay"));
			task.defer(() => order.push("defer"));
			task.spawn(() => order.push("spawn"));
			sim.step();
			expectEqual(
				order.join(" "),
				"spawn defer PreRender PreAnimation PreSimulation PostSimulation delay Heartbeat",
			);
		});

		it("moves the clock only with frames", () => {
			const start = os.clock();
			expect(os.clock() > start).to.equal(true);
			expectClose(task.wait(1), 1);
			sim.step(2, 0.25);
			expectClose(os.clock() - start, 1.5);
		});

		it("cancels a waiting thread, but not the running one", () => {
			task.cancel(task.delay(0.1, () => error("ran after it was cancelled")));
			sim.advance(0.2);
			expectError(() => task.cancel(coroutine.running()), "cannot cancel");
		});

		it("keeps render events from the server", () => {
			const serverRunService = sim.server.game.GetService("RunService");
			expectError(() => serverRunService.PreRender.Connect(() => {}), "local scripts");
		});
	});
};
