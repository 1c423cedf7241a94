/// <reference types="@rbxts/testez/globals" />
import { sim } from "@rbxts/inlay-sim";
import { expectEqual, expectError } from "@rbxts/inlay-spec-kit";
import { Players, ReplicatedStorage } from "@rbxts/services";

const onServer = (service: "ReplicatedStorage" | "ServerStorage" | "StarterGui") => sim.server.game.GetService(service);

export = () => {
	describe("replication", () => {
		it("carries the server's changes to clients, and none back", () => {
			const coins = sim.server.create("IntValue", onServer("ReplicatedStorage"));
			coins.Value = 5;
			expectEqual(ReplicatedStorage.FindFirstChild("IntValue"), undefined);
			sim.step();
			const mirror = ReplicatedStorage.FindFirstChildOfClass("IntValue")!;
			expectEqual(mirror.Value, 5);
			mirror.Value = 999;
			sim.step();
			expectEqual(coins.Value, 5);
			coins.Parent = onServer("ServerStorage");
			sim.step();
			expectEqual(mirror.Parent, undefined);
		});

		it("takes as long as the latency", () => {
			sim.setLatency(0.5);
			onServer("ReplicatedStorage").SetAttribute("Round", 2);
			sim.advance(0.4);
			expectEqual(ReplicatedStorage.GetAttribute("Round"), undefined);
			sim.advance(0.1);
			expectEqual(ReplicatedStorage.GetAttribute("Round"), 2);
		});

		it("replaces a client's tags with the server's", () => {
			ReplicatedStorage.AddTag("Local");
			onServer("ReplicatedStorage").AddTag("Shared");
			sim.step();
			expectEqual(ReplicatedStorage.GetTags(), ["Shared"]);
		});

		it("keeps each machine's Instances and modules apart", () => {
			expectError(() => (sim.server.create("Folder").Parent = ReplicatedStorage), "server", "Player1");
			const kit = "@rbxts/inlay-spec-kit";
			expectEqual(sim.import(kit) === sim.import(kit), true);
			expectEqual(sim.import(kit) === sim.server.import(kit), false);
		});

		it("tells each machine what it is", () => {
			const roles = [sim, sim.server, sim.editMode()].map((machine) => {
				const runService = machine.game.GetService("RunService");
				return [runService.IsClient(), runService.IsServer(), runService.IsRunning()];
			});
			expectEqual(roles, [
				[true, false, true],
				[false, true, true],
				[true, true, false],
			]);
		});
	});

	describe("runScript", () => {
		it("ends the script's threads and connections", () => {
			const events: string[] = [];
			const stop = sim.runScript(() => {
				ReplicatedStorage.ChildAdded.Connect(() => events.push("added"));
				task.delay(0.1, () => events.push("delayed"));
				events.push("ran");
			});
			stop();
			sim.create("Folder", ReplicatedStorage);
			sim.advance(0.2);
			expectEqual(events, ["ran"]);
		});
	});

	describe("players", () => {
		it("announces joins and departures to other clients, and hides their GUIs", () => {
			const events: string[] = [];
			Players.PlayerAdded.Connect((player) => events.push(`+${player.Name}`));
			Players.PlayerRemoving.Connect((player) => events.push(`-${player.Name}`));
			const guest = sim.join("Guest");
			sim.step(2);
			expectEqual(guest.game.GetService("Players").LocalPlayer.Character?.Name, "Guest");
			expectEqual(Players.FindFirstChild("Guest")!.FindFirstChild("PlayerGui"), undefined);
			guest.leave();
			sim.step();
			expectEqual(events, ["+Guest", "-Guest"]);
			expectEqual(Players.GetPlayers(), [sim.player]);
		});

		for (const removal of ["destroy", "unparent"] as const) {
			it(`replaces the copies of StarterGui on a respawn that would ${removal} them`, () => {
				sim.server.create("Folder", onServer("StarterGui"));
				sim.respawn();
				const [first] = sim.playerGui.GetChildren();
				let destroyed = false;
				first.Destroying.Connect(() => (destroyed = true));
				sim.respawn(removal);
				expectEqual(sim.playerGui.GetChildren().size(), 1);
				expectEqual(first.Parent, undefined);
				expectEqual(destroyed, removal === "destroy");
			});
		}
	});
};
