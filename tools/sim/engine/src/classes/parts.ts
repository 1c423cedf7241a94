import { CFrame, Color3, Vector3 } from "../datatypes";
import { Enum } from "../enums";
import { modelClass } from "../instances/class-model";
import { childWhichIsA } from "../instances/node";
import { announceChange, propertyOf, store } from "../instances/properties";
import { addChild } from "../instances/tree";
import { unixTimeOf } from "../world/clock";

// Parts hold their values and nothing more: there is no physics, and only the driver makes them touch.
modelClass("BasePart", {
	defaults: {
		Anchored: false,
		CanCollide: true,
		CanTouch: true,
		CFrame: new CFrame(),
		Color: Color3.fromRGB(163, 162, 165),
		Size: new Vector3(4, 1.2, 2),
		Transparency: 0,
	},
	events: ["Touched", "TouchEnded"],
	getters: { Position: (node) => propertyOf<CFrame>(node, "CFrame").Position },
	setters: {
		Position: (node, position: Vector3) => {
			store(node, "CFrame", propertyOf<CFrame>(node, "CFrame").Rotation.add(position));
			announceChange(node, "Position");
		},
	},
});

modelClass("Part", { defaults: { Shape: Enum.PartType.Block } });

// Streaming is on, as in a new place, but only as a setting: every client has all of Workspace.
modelClass("Workspace", {
	defaults: { StreamingEnabled: true },
	getters: {
		DistributedGameTime: ({ machine }) => machine.world.scheduler.now,
		Terrain: (node) => (childWhichIsA(node, "Terrain") ?? addChild(node, "Terrain")).proxy,
	},
	methods: { GetServerTimeNow: ({ machine }) => unixTimeOf(machine) },
});
modelClass("Model", { defaults: { ModelStreamingMode: Enum.ModelStreamingMode.Default } });
