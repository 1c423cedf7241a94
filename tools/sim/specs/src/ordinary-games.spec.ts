/// <reference types="@rbxts/testez/globals" />
import { sim } from "@rbxts/inlay-sim";
import { expectEqual, expectError } from "@rbxts/inlay-spec-kit";
import { at, make, record, screen } from "./gui-fixtures";

const Http = game.GetService("HttpService");

function promptAt(x: number) {
	const part = make("Part", game.Workspace, { Position: new Vector3(x, 0, 0) });
	const prompt = make("ProximityPrompt", part, {});
	return record(prompt, "PromptShown", "Triggered", "TriggerEnded", "PromptHidden");
}

export = () => {
	describe("the model", () => {
		it("names only real members, in every class that a script can make", () => {
			const classes = game.GetService("ReflectionService").GetClasses() as { Name: string }[];
			for (const { Name } of classes) {
				for (const create of [() => new Instance(Name as "Part"), () => game.GetService(Name as "Players")]) {
					const [made, problem] = pcall(create as () => Instance);
					if (!made) expect(tostring(problem).find("names no real member")[0]).to.equal(undefined);
				}
			}
		});
	});

	describe("what is not UI", () => {
		it("holds a value of the right type, replicates it, and asks for one that it never had", () => {
			const light = sim.server.create("PointLight", sim.server.game.Workspace);
			expectError(() => light.Range, 'stub("PointLight", "Range", value)');
			expectError(() => (light.Range = "far" as never), "number expected");
			light.Range = 12;
			sim.step();
			expectEqual(game.Workspace.FindFirstChildOfClass("PointLight")!.Range, 12);
			expectEqual(new Instance("Weld").Part0, undefined);
		});

		it("can be tweened from no value", () => {
			const light = new Instance("PointLight");
			game.GetService("TweenService").Create(light, new TweenInfo(0.1), { Range: 4 }).Play();
			sim.advance(0.2);
			expectEqual(light.Range, 4);
		});

		it("has events to connect to, and methods that throw only when called", () => {
			expectEqual(sim.player.Chatted.Connect(() => {}).Connected, true);
			const methods = Http as unknown as { GetAsync: Callback };
			const getAsync = methods.GetAsync;
			expectEqual(getAsync === methods.GetAsync, true);
			expectError(() => getAsync(Http, ""), 'stub("HttpService", "GetAsync", ');
		});

		it("includes what Roblox puts in every game", () => {
			const children = game as unknown as Record<string, Record<string, Instance>>;
			expectEqual(children.TweenService.ClassName as unknown, "TweenService");
			expectEqual(children.Workspace.Camera, game.Workspace.CurrentCamera as Instance);
			expect(children.TextChatService.TextChannels.FindFirstChild("RBXGeneral")).to.be.ok();
			expect(children.StarterPlayer.StarterPlayerScripts).to.be.ok();
		});
	});

	describe("a character", () => {
		it("has health that clients hear of", () => {
			const heard = record(sim.player.Character!.FindFirstChildOfClass("Humanoid")!, "HealthChanged", "Died");
			const humanoid = sim.serverPlayer.Character!.FindFirstChildOfClass("Humanoid")!;
			humanoid.Health = 500;
			humanoid.TakeDamage(30);
			expectEqual(humanoid.Health, 70);
			humanoid.TakeDamage(100);
			sim.step();
			expectEqual([humanoid.Health, heard], [0, ["HealthChanged", "HealthChanged", "Died"]]);
		});

		it("gets a new Backpack from StarterPack", () => {
			sim.server.create("Tool", sim.server.game.GetService("StarterPack"));
			sim.respawn();
			sim.respawn();
			expectEqual(sim.player.FindFirstChildOfClass("Backpack")!.GetChildren().size(), 1);
		});

		it("is shown the nearest prompt in reach, which hears its key", () => {
			const [near, behind, far] = [promptAt(2), promptAt(5), promptAt(50)];
			sim.step();
			sim.pressKey(Enum.KeyCode.Q);
			sim.pressKey(Enum.KeyCode.E);
			expectEqual([near, behind, far], [["PromptShown", "Triggered", "TriggerEnded"], [], []]);
			sim.player.Character!.PrimaryPart!.Position = new Vector3(45, 0, 0);
			sim.step();
			sim.connectGamepad().press(Enum.KeyCode.ButtonX);
			expectEqual([near[3], far], ["PromptHidden", ["PromptShown", "Triggered", "TriggerEnded"]]);
		});
	});

	describe("everyday calls", () => {
		it("write and read JSON", () => {
			expectEqual(Http.JSONEncode({ a: [1.5, 'x"\n', false] }), '{"a":[1.5,"x\\"\\n",false]}');
			const text = ' { "a" : [ -1e2, "\\u00e9\\ud83d\\ude00\\/", true ], "b": {}, "c": null } ';
			expectEqual(Http.JSONDecode(text), { a: [-100, "é😀/", true], b: {} });
			for (const bad of ["", "[1,]", "[1 2]", '{"a"}', '"open', "1 x", "{a:1}"]) {
				expectError(() => Http.JSONDecode(bad), "Can't parse JSON");
			}
		});

		it("follow the mouse, and leave out a click that the GUI took", () => {
			const mouse = sim.player.GetMouse();
			const heard = record(mouse, "Button1Down", "WheelBackward");
			sim.click(make("TextButton", screen(), at(0, 0, 50, 50)));
			sim.click(new Vector2(200, 100));
			sim.wheel(-1);
			expectEqual([mouse.X, mouse.Y, heard], [200, 100, ["Button1Down", "WheelBackward"]]);
		});

		it("bind an action with a touch button, to a PlayerAction", () => {
			let calls = 0;
			const count = () => {
				calls++;
			};
			const service = game.GetService("ContextActionService");
			service.BindAction("Jump", count, true, Enum.PlayerActions.CharacterJump);
			service.SetTitle("Jump", "Up");
			sim.keyDown(Enum.KeyCode.Space);
			expectEqual(calls, 1);
		});

		it("take deprecated names", () => {
			const label = make("TextLabel", screen(), {});
			const old = label as unknown as Record<string, unknown> & { remove(): void };
			old.FontSize = Enum.FontSize.Size24;
			old.TextWrap = true;
			old.Transparency = 0.5;
			old.remove();
			expectEqual([label.TextSize, label.TextWrapped, label.TextTransparency], [24, true, 0.5]);
			expectEqual([old.className, label.Parent], ["TextLabel", undefined]);
			expectEqual((new Vector2(3, 4) as unknown as { magnitude: number }).magnitude, 5);
		});

		it("count a sound's loops through a pause, and leave it alone to play a copy", () => {
			const sound = make("Sound", screen(), { Looped: true, PlaybackSpeed: 10, Volume: 99 });
			game.GetService("SoundService").PlayLocalSound(sound);
			expectEqual([sound.IsPlaying, sound.Volume], [false, 10]);
			const loops: number[] = [];
			sound.DidLoop.Connect((_, count) => loops.push(count));
			for (const interrupt of [() => sound.Pause(), () => sound.Stop(), () => sound.Stop()]) {
				sound.Resume();
				sim.step(7);
				interrupt();
			}
			expectEqual(loops, [1, 2, 1]);
		});

		it("preload what a Decal shows", () => {
			const fetched: string[] = [];
			const decal = make("Decal", undefined, { Texture: "rbxassetid://3" });
			game.GetService("ContentProvider").PreloadAsync([decal], (id) => fetched.push(id));
			expectEqual(fetched, ["rbxassetid://3"]);
		});
	});
};
