/// <reference types="@rbxts/testez/globals" />
import { sim } from "@rbxts/inlay-sim";
import { expectEqual, expectError } from "@rbxts/inlay-spec-kit";
import { CollectionService, Workspace } from "@rbxts/services";

const loose = (instance: Instance) => instance as unknown as Record<string, unknown>;

export = () => {
	describe("members", () => {
		it("throws for an unknown member, a wrong type and a read-only write", () => {
			const value = new Instance("BoolValue");
			expectError(() => loose(value).Nope, 'Nope is not a valid member of BoolValue "BoolValue"');
			expectError(() => (loose(value).Nope = 1), "Nope is not a valid member");
			expectError(() => (loose(value).Value = "yes"), "boolean expected, got string");
			expectError(() => (loose(value).Parent = {}), "Instance expected, got table");
			expectError(() => (loose(value).ClassName = "Part"), "read only");
			expectError(() => new Instance("Player" as never), "Unable to create");
		});

		it("says so when a real member is not modelled", () => {
			expectError(() => Workspace.Gravity, "Workspace.Gravity is not simulated");
			expectError(() => (Workspace.Gravity = 1), "not simulated");
		});

		it("prefers a property to a child of the same name", () => {
			const folder = new Instance("Folder");
			new Instance("Folder", folder).Name = "Name";
			new Instance("Folder", folder).Name = "Other";
			expectEqual(folder.Name, "Folder");
			expectEqual(loose(folder).Other, folder.FindFirstChild("Other"));
		});

		it("takes an enum by name or number, and a number as text", () => {
			const part = new Instance("Part");
			loose(part).Shape = "Ball";
			expectEqual<EnumItem>(part.Shape, Enum.PartType.Ball);
			loose(part).Shape = Enum.PartType.Wedge.Value;
			expectEqual<EnumItem>(part.Shape, Enum.PartType.Wedge);
			expectError(() => (loose(part).Shape = Enum.KeyCode.A), "Enum.PartType");
			loose(part).Name = 12;
			expectEqual(part.Name, "12");
		});

		it("is an Instance to typeof and userdata to type", () => {
			expectEqual([typeOf(Workspace), type(Workspace)], ["Instance", "userdata"]);
			expectEqual(typeOf(Enum.KeyCode.A), "EnumItem");
		});

		it("counts every write, and announces only those that change the value", () => {
			const value = new Instance("NumberValue");
			const heard: number[] = [];
			value.Changed.Connect((latest) => heard.push(latest));
			value.Value = 0.1;
			value.Value = 0.1;
			sim.flush();
			expectEqual(heard, [0.1]);
			expectEqual(sim.writes(value, "Value"), 2);
		});
	});

	describe("the tree", () => {
		it("refuses a cycle, and a new parent after Destroy", () => {
			const outer = new Instance("Folder");
			const inner = new Instance("Folder", outer);
			expectError(() => (outer.Parent = inner), "circular");
			outer.Destroy();
			expectError(() => (inner.Parent = Workspace), "locked");
		});

		it("fires Destroying before the teardown when Immediate, and after it when Deferred", () => {
			const before = [sim.instances(), sim.connections()];
			const folder = new Instance("Folder", Workspace);
			new Instance("Folder", folder);
			let seen;
			folder.Destroying.Connect(() => (seen = [folder.Parent !== undefined, folder.GetChildren().size()]));
			folder.Destroy();
			sim.flush();
			expectEqual<unknown>(seen, sim.mode === "Immediate" ? [true, 1] : [false, 0]);
			expectEqual([sim.instances(), sim.connections()], before);
		});

		it("announces each member of a subtree, but not a move within the same ancestor", () => {
			const root = new Instance("Folder");
			const shelf = new Instance("Folder", root);
			const box = new Instance("Model");
			new Instance("Part", box);
			const events: string[] = [];
			root.DescendantAdded.Connect((node) => events.push(`+${node.Name}`));
			root.DescendantRemoving.Connect((node) => events.push(`-${node.Name}`));
			box.Parent = root;
			box.Parent = shelf;
			box.Parent = undefined;
			sim.flush();
			expectEqual(events, ["+Model", "+Part", "-Model", "-Part"]);
		});

		it("clones tags, attributes and inner references, and skips what is not archivable", () => {
			const root = new Instance("ObjectValue");
			root.Value = new Instance("Model", root);
			root.AddTag("Kept");
			root.SetAttribute("Count", 3);
			const secret = new Instance("Folder", root);
			secret.Archivable = false;
			const copy = root.Clone();
			expectEqual(copy.GetChildren(), [copy.Value!]);
			expectEqual<unknown>([copy.HasTag("Kept"), copy.GetAttribute("Count")], [true, 3]);
			expectEqual<unknown>(secret.Clone(), undefined);
		});

		it("waits for a child, and gives nil after the timeout", () => {
			task.delay(1, () => (new Instance("Folder", Workspace).Name = "Late"));
			expectEqual(Workspace.WaitForChild("Late", 0.5), undefined);
			expectEqual(Workspace.WaitForChild("Late").Name, "Late");
		});
	});

	it("generates GUIDs, in braces by default", () => {
		const http = game.GetService("HttpService");
		expect(http.GenerateGUID().match("^{%x+%-%x+%-4%x+%-[89AB]%x+%-%x+}$")[0]).to.be.ok();
		expectEqual(http.GenerateGUID(false).size(), 36);
		expect(http.GenerateGUID()).never.to.equal(http.GenerateGUID());
	});

	describe("tags and attributes", () => {
		it("lists and announces only what is in the game", () => {
			const events: string[] = [];
			CollectionService.GetInstanceAddedSignal("Key").Connect(() => events.push("added"));
			CollectionService.GetInstanceRemovedSignal("Key").Connect(() => events.push("removed"));
			const key = new Instance("Folder");
			key.AddTag("Key");
			expectEqual(CollectionService.GetTagged("Key"), []);
			key.Parent = Workspace;
			expectEqual(CollectionService.GetTagged("Key"), [key]);
			key.Parent = undefined;
			sim.flush();
			expectEqual(events, ["added", "removed"]);
			expectEqual(CollectionService.HasTag(key, "Key"), true);
		});

		it("refuses attribute names and types that Roblox refuses", () => {
			expectError(() => Workspace.SetAttribute("two words", 1), "illegal");
			expectError(() => Workspace.SetAttribute("RBXMine", 1), "reserved");
			expectError(() => Workspace.SetAttribute("List", {} as never), "not a supported");
		});
	});
};
