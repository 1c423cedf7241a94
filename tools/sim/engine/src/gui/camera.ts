import { Enum } from "../enums";
import { modelClass } from "../instances/class-model";
import { addChild, serviceOf } from "../instances/tree";
import { perMachine } from "../world/machine";
import { vectorOf } from "./box";
import { DERIVED_SIGNALS } from "./derived-signals";
import { insetArea } from "./screen";

const cameraOf = perMachine((machine) => {
	// It is the engine's, so it must not show up as an Instance that a script left behind.
	machine.counts.instances--;
	return addChild(serviceOf(machine, "Workspace"), "Camera");
});

modelClass("Workspace", { getters: { CurrentCamera: ({ machine }) => cameraOf(machine).proxy } });

modelClass("Camera", DERIVED_SIGNALS);
modelClass("Camera", {
	getters: { ViewportSize: ({ machine }) => vectorOf(insetArea(machine, Enum.ScreenInsets.DeviceSafeInsets).size) },
});
