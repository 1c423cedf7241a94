import { CFrame, Color3, Vector3 } from "../datatypes";
import { modelClass } from "../instances/class-model";
import { signalOf } from "../instances/node";
import { serializeArguments } from "../instances/serialize";

modelClass("BindableEvent", {
	events: ["Event"],
	methods: {
		Fire: (node, ...args: unknown[]) => signalOf(node, "Event").fireWith(serializeArguments(args, (leaf) => leaf)),
	},
});

modelClass("BoolValue", { defaults: { Value: false } });
modelClass("IntValue", { defaults: { Value: 0 }, integers: ["Value"] });
modelClass("NumberValue", { defaults: { Value: 0 }, doubles: ["Value"] });
modelClass("StringValue", { defaults: { Value: "" } });
modelClass("ObjectValue", { references: ["Value"] });
modelClass("Color3Value", { defaults: { Value: new Color3() } });
modelClass("Vector3Value", { defaults: { Value: new Vector3() } });
modelClass("CFrameValue", { defaults: { Value: new CFrame() } });
