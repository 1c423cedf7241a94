import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

import { writeBinaryModel } from "@inlay/files/studio";

import { readGame } from "../src/game";
import { readEngine } from "../src/vm/read-engine";
import { openSimulator } from "../src/vm/simulator";
import { project, withFiles } from "./game";

async function play(files: Record<string, string | object>) {
	const simulator = await openSimulator(readEngine(), await withFiles(files, readGame));
	return simulator.run("play", "Deferred", 1).map(({ kind, machine, text }) => `${machine} ${kind}: ${text}`);
}

function runSimCommand(directory: string) {
	const command = fileURLToPath(new URL("../../../../packages/cli/scripts/run-in-clone.ts", import.meta.url));
	return spawnSync(
		process.execPath,
		[...process.execArgv.filter((flag) => !flag.startsWith("--test")), command, "run", directory],
		{ encoding: "utf8" },
	);
}

test("server and client scripts run, each with its own module state", async () => {
	const count = "local state = require(game.ReplicatedStorage.state) state.runs += 1 print(state.runs, state.name)";
	const output = await play({
		"default.project.json": project({
			ServerScriptService: "server",
			ReplicatedStorage: "shared",
			StarterGui: "gui",
		}),
		"shared/state/init.luau": '\uFEFF--!strict\r\nreturn { runs = 0, name = require("@self/data").name }',
		"shared/state/data.json": { name: 'é "♥"' },
		"server/main.server.lua": count,
		"gui/main.client.luau": count,
	});
	assert.deepEqual(output, ['server print: 1 é "♥"', 'Player1 print: 1 é "♥"']);
});

test("models, meta files, nested projects and ignore rules follow Rojo", async () => {
	const output = await play({
		"default.project.json": project({ ServerScriptService: "src" }, { globIgnorePaths: ["**/*.rbxm"] }),
		"src/skipped.rbxm": "",
		"src/Key.model.json": {
			className: "Part",
			properties: { Size: [1, 2, 3], Shape: "Ball", Tags: ["Shiny"] },
			attributes: {
				Slot: {
					UDim2: [
						[0.5, 1],
						[0, 2],
					],
				},
			},
			children: [{ Name: "Uses", ClassName: "IntValue", Properties: { Value: 4 } }],
		},
		"src/library/default.project.json": { name: "Library", tree: { $path: "lib" } },
		"src/library/lib/init.lua": "return 7",
		"src/off.server.luau": "error('ran')",
		"src/off.meta.json": { properties: { Enabled: false } },
		"src/main.server.luau": `local key = script.Parent.Key
			print(key.Size, key.Shape, key:HasTag("Shiny"), key:GetAttribute("Slot"), key.Uses.Value, require("./Library"))`,
	});
	assert.deepEqual(output, ["server print: 1, 2, 3 Enum.PartType.Ball true {0.5, 1}, {0, 2} 4 7"]);
});

test("the scripts in a Studio model run, and an error names the model and the script", async () => {
	const script = (Source: string) => ({ name: "Run", className: "Script", properties: { Source }, children: [] });
	const children = [script("print(script.Parent.Name)"), script('\nerror("boom")')];
	const output = await play({
		"default.project.json": project({ ServerScriptService: "src" }),
		"src/Tools.rbxm": writeBinaryModel([{ name: "Saved", className: "Folder", children }]),
	});
	assert.equal(output[0], "server print: Tools");
	assert.match(output[1], /^server error: src\/Tools\.rbxm\(2\)\/Run:2: boom/);
});

test("the sim command plays a place file, in the signal mode that it was saved with", async () => {
	const Source = `local value = Instance.new("IntValue")
		value.Changed:Connect(function() print("handler") end)
		value.Value = 1
		print("after")`;
	const place = (mode: number) =>
		writeBinaryModel([
			{
				name: "Workspace",
				className: "Workspace",
				properties: { SignalBehavior2: { Enum: mode } },
				children: [],
			},
			{
				name: "ServerScriptService",
				className: "ServerScriptService",
				children: [{ name: "Main", className: "Script", properties: { Source }, children: [] }],
			},
		]);
	const printed = await withFiles({ "1.rbxl": place(1), "2.rbxl": place(2) }, (folder) =>
		["1.rbxl", "2.rbxl"].map((file) => runSimCommand(join(folder, file)).stdout),
	);
	assert.deepEqual(printed, ["[server] handler\n[server] after\n", "[server] after\n[server] handler\n"]);
});

test("a script's connections and threads end with it, but not those of a module that it loaded", async () => {
	const output = await play({
		"default.project.json": project({ ServerScriptService: "src" }),
		"src/module.luau": 'game.RunService.Heartbeat:Once(function() task.wait(0.5) print("module") end) return true',
		"src/main.server.luau": `require(script.Parent.module)
			game.RunService.Heartbeat:Connect(function() print("connection") end)
			coroutine.wrap(function() task.wait() print("thread") end)()
			script:Destroy()`,
	});
	assert.deepEqual(output, ["server print: module"]);
});

test("each run of a script has globals of its own, and an environment with the engine's", async () => {
	const output = await play({
		"default.project.json": project({ ServerScriptService: "src" }),
		"src/a.server.luau": `count = (count or 0) + 1
			if not script:GetAttribute("IsCopy") then
				local copy = script:Clone()
				copy:SetAttribute("IsCopy", true)
				copy.Parent = workspace
			end
			task.wait(0.1)
			print(count, script.Parent, getfenv().game == game)`,
		"src/b.server.luau": "task.wait(0.5) print(count)",
	});
	assert.deepEqual(output, [
		"server print: 1 ServerScriptService true",
		"server print: 1 Workspace true",
		"server print: nil",
	]);
});

test("a script that sets its own Parent to nil goes on until it is destroyed", async () => {
	const output = await play({
		"default.project.json": project({ ServerScriptService: "src" }),
		"src/a.server.luau": "script.Parent = nil task.wait() print(1) script:Destroy() task.wait() print(2)",
	});
	assert.deepEqual(output, ["server print: 1"]);
});

test("StarterPlayerScripts run when StarterCharacterScripts comes before them", async () => {
	const StarterPlayer = {
		StarterCharacterScripts: { $className: "StarterCharacterScripts" },
		StarterPlayerScripts: { $className: "StarterPlayerScripts", $path: "src" },
	};
	const output = await play({
		"default.project.json": JSON.stringify({ name: "Game", tree: { $className: "DataModel", StarterPlayer } }),
		"src/a.client.luau": "print(script.Parent)",
	});
	assert.deepEqual(output, ["Player1 print: PlayerScripts"]);
});

test("a game's own script can add a player, whose copy of it cannot add another", async () => {
	const output = await play({
		"default.project.json": project({ ReplicatedFirst: "src" }),
		"src/runner.client.luau": 'require("@rbxts/inlay-testing").sim.join()',
	});
	assert.equal(output.length, 1);
	assert.match(output[0], /^Player2 .*calls it again for the player who joined/);
});

test("a script with no room for more locals still sees the globals", async () => {
	const locals = Array.from({ length: 199 }, (_, index) => `local v${index} = {}`).join("\n");
	const output = await play({
		"default.project.json": project({ ServerScriptService: "src" }),
		"src/main.server.luau": `${locals}\nprint(typeof(game), script.Name, math.abs(-1))`,
	});
	assert.deepEqual(output, ["server print: Instance main 1"]);
});

test("a syntax error names its file and line, and stops no other script", async () => {
	const output = await play({
		"default.project.json": project({ ServerScriptService: "src" }),
		"src/a.server.luau": "\nlocal = 1",
		"src/b.server.luau": "print(2)",
	});
	assert.match(output[0], /^server error: src\/a\.server\.luau:2: /);
	assert.equal(output[1], "server print: 2");
});

test("simulators can be opened together, closed and opened again", async () => {
	const files = { "default.project.json": project({ ServerScriptService: "src" }), "src/a.server.luau": "print(1)" };
	const place = await withFiles(files, readGame);
	for (let round = 0; round < 3; round++) {
		const simulators = await Promise.all(
			[32, 32].map((megabytes) => openSimulator(readEngine(), place, megabytes)),
		);
		for (const simulator of simulators) {
			assert.deepEqual(simulator.run("play", "Deferred", 0.1), [{ kind: "print", machine: "server", text: "1" }]);
			simulator.close();
		}
	}
});

test("a broken project is refused with the file at fault", async () => {
	const base = { "default.project.json": project({ Workspace: "src" }) };
	await assert.rejects(play(base), /src, which does not exist. Is the game compiled\?/);
	await assert.rejects(play({ ...base, "src/a.model.json": "{" }), /a\.model\.json/);
	await assert.rejects(play({ ...base, "src/a.rbxmx": "" }), /a\.rbxmx: it is empty/);
	const wrongType = { className: "Part", properties: { Anchored: "yes" } };
	await assert.rejects(
		play({ ...base, "src/a.model.json": wrongType }),
		/Workspace\.a\.Anchored: .*boolean expected/,
	);
});

test("the sim command prints the output, and fails on an error in any thread", async () => {
	const files = { "default.project.json": project({ ServerScriptService: "src" }) };
	const good = await withFiles({ ...files, "src/a.server.luau": 'task.wait(2) print("\\xff late")' }, runSimCommand);
	assert.deepEqual([good.status, good.stdout], [0, "[server] ÿ late\n"]);
	const bad = await withFiles(
		{ ...files, "src/a.server.luau": '\ntask.delay(1, function() error("boom") end)' },
		runSimCommand,
	);
	assert.equal(bad.status, 1);
	assert.match(bad.stderr, /\[server\] error: src\/a\.server\.luau:2: boom/);
});
