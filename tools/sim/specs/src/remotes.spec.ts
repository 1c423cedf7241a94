/// <reference types="@rbxts/testez/globals" />
import { sim } from "@rbxts/inlay-sim";
import type { MachineDriver } from "@rbxts/inlay-sim";
import { expectEqual, expectError } from "@rbxts/inlay-spec-kit";

const remoteOn = (machine: MachineDriver) =>
	machine.game.GetService("ReplicatedStorage").FindFirstChildOfClass("RemoteEvent")!;

function createRemote() {
	const onServer = sim.server.create("RemoteEvent", sim.server.game.GetService("ReplicatedStorage"));
	sim.step();
	return { onServer, onClient: remoteOn(sim) };
}

function record(signal: RBXScriptSignal) {
	const calls: unknown[][] = [];
	signal.Connect((...args: unknown[]) => calls.push(args));
	return calls;
}

export = () => {
	describe("RemoteEvent", () => {
		it("carries events both ways in order, after the latency, and names the sender", () => {
			const { onServer, onClient } = createRemote();
			const [up, down] = [record(onServer.OnServerEvent), record(onClient.OnClientEvent)];
			sim.setLatency(0.2);
			onClient.FireServer("a", undefined, 3);
			onServer.FireClient(sim.serverPlayer, 1);
			onServer.FireAllClients(2);
			sim.advance(0.1);
			expectEqual([up, down], [[], []]);
			sim.advance(0.1);
			expectEqual(up, [[sim.serverPlayer, "a", undefined, 3]]);
			expectEqual(down, [[1], [2]]);
		});

		it("copies tables as they were when fired, and loses what cannot travel", () => {
			const { onServer, onClient } = createRemote();
			const down = record(onClient.OnClientEvent);
			const mixed = new Map<unknown, unknown>().set(1, "first").set("name", "lost");
			const object = setmetatable({ coins: 1, method: print }, { __index: () => 0 });
			onServer.FireAllClients(mixed, new Map([[77, true]]), object, new Vector2(1, 2));
			object.coins = 2;
			sim.step();
			expectEqual(down, [[["first"], { "77": true }, { coins: 1 }, new Vector2(1, 2)]]);
			expectEqual(getmetatable(down[0][2] as object), undefined);
			expectError(() => onServer.FireAllClients(mixed.set(2, mixed)), "cyclic");
		});

		it("swaps an Instance for the receiver's copy, or for nil", () => {
			const { onServer, onClient } = createRemote();
			const [up, down] = [record(onServer.OnServerEvent), record(onClient.OnClientEvent)];
			const secret = sim.server.create("Folder", sim.server.game.GetService("ServerStorage"));
			onServer.FireAllClients(secret, onServer);
			onClient.FireServer(new Instance("Folder"), onClient);
			sim.step();
			expectEqual([down[0][0] === undefined, down[0][1] === onClient], [true, true]);
			expectEqual([up[0][1] === undefined, up[0][2] === onServer], [true, true]);
		});

		it("keeps 256 events for a first listener, and logs the rest", () => {
			const { onServer, onClient } = createRemote();
			for (const count of $range(1, 258)) onServer.FireAllClients(count);
			sim.step();
			expectEqual(sim.takeErrors().size(), 2);
			const down = record(onClient.OnClientEvent);
			onServer.FireAllClients("later");
			sim.step();
			expectEqual([down.size(), down[0][0], down[255][0], down[256][0]], [257, 1, 256, "later"]);
		});

		it("reaches neither a later player nor one who left", () => {
			const { onServer } = createRemote();
			onServer.FireAllClients("early");
			const guest = sim.join();
			const heard = record(remoteOn(guest).OnClientEvent);
			sim.step();
			guest.leave();
			onServer.FireClient(guest.serverPlayer, "late");
			sim.step();
			expectEqual(heard, []);
		});

		it("refuses the wrong side and a target that is no Player", () => {
			const { onServer, onClient } = createRemote();
			expectError(() => onServer.FireServer(), "from the client");
			expectError(() => onClient.FireAllClients(), "from the server");
			expectError(() => onClient.OnServerEvent, "on the server");
			expectError(() => onServer.OnClientEvent, "on the client");
			expectError(() => onServer.FireClient(onServer as never), "must be a Player");
		});
	});

	describe("TextService", () => {
		it("filters for one reader or for all", () => {
			sim.setTextFilter((text, toUserId) => (toUserId === undefined ? "#".rep(text.size()) : text));
			const result = sim.server.game.GetService("TextService").FilterStringAsync("darn", sim.player.UserId);
			expectEqual(result.GetNonChatStringForBroadcastAsync(), "####");
			expectEqual(result.GetNonChatStringForUserAsync(sim.player.UserId), "darn");
		});

		it("throws on a client, and for an author who is not on the server", () => {
			expectError(() => game.GetService("TextService").FilterStringAsync("hi", 1), "from the server");
			expectError(() => sim.server.game.GetService("TextService").FilterStringAsync("hi", 99), "not connected");
		});
	});

	describe("touchPart", () => {
		it("fires Touched with the character's part on both sides, unless CanTouch is off", () => {
			const part = sim.server.create("Part", sim.server.game.Workspace);
			sim.step();
			const copy = game.Workspace.FindFirstChildOfClass("Part")!;
			const touchers: Instance[] = [];
			for (const side of [part, copy]) side.Touched.Connect((limb) => touchers.push(limb.Parent!));
			sim.touchPart(copy);
			part.CanTouch = false;
			sim.touchPart(part);
			sim.step();
			expectEqual(touchers.size(), 2);
			expectEqual(
				[touchers[0] === sim.serverPlayer.Character, touchers[1] === sim.player.Character],
				[true, true],
			);
		});
	});
};
