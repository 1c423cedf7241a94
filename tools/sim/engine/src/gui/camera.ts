import { Vector2 } from "../datatypes";
import { Enum } from "../enums";
import { modelClass } from "../instances/class-model";
import { findAncestor, isA, Node, nodeOf, subtreeOf } from "../instances/node";
import { announceChange } from "../instances/properties";
import { addChild, destroy, serviceOf } from "../instances/tree";
import { Machine, perMachine } from "../world/machine";
import { vectorOf } from "./box";
import { DERIVED_SIGNALS } from "./derived-signals";
import { insetArea } from "./screen";

function addCamera(machine: Machine): Node {
	// It is the engine's, so it must not show up as an Instance that a script left behind.
	machine.counts.instances--;
	return addChild(serviceOf(machine, "Workspace"), "Camera");
}

/** The current camera, and the one that the latest frame was drawn with. */
const camerasOf = perMachine((machine) => {
	const first = addCamera(machine);
	const cameras = { current: first, drawn: first };
	machine.hooks.frameStart.push(() => (cameras.drawn = cameras.current));
	return cameras;
});

/** Makes a camera current and destroys the others. Anything but a camera in the Workspace gets a new one. */
function setCurrent(workspace: Node, wanted: Node | undefined): void {
	const cameras = camerasOf(workspace.machine);
	const isUsable = wanted !== undefined && findAncestor(wanted, (above) => above === workspace) !== undefined;
	if (isUsable && wanted === cameras.current) return;
	const current = isUsable ? wanted : addCamera(workspace.machine);
	cameras.current = current;
	for (const other of subtreeOf(workspace)) if (isA(other, "Camera") && other !== current) destroy(other);
	announceChange(workspace, "CurrentCamera");
}

modelClass("Workspace", {
	makeChild: ({ machine }, name) => (name === "Camera" ? camerasOf(machine).current : undefined),
	getters: { CurrentCamera: ({ machine }) => camerasOf(machine).current.proxy },
	setters: { CurrentCamera: (workspace, camera: Instance | undefined) => setCurrent(workspace, nodeOf(camera)) },
});

modelClass("Camera", DERIVED_SIGNALS);
modelClass("Camera", {
	getters: {
		ViewportSize: (camera) =>
			camera === camerasOf(camera.machine).drawn
				? vectorOf(insetArea(camera.machine, Enum.ScreenInsets.DeviceSafeInsets).size)
				: Vector2.one,
	},
	leftGame: (camera) => {
		const { machine } = camera;
		if (camera === camerasOf(machine).current) setCurrent(serviceOf(machine, "Workspace"), undefined);
	},
});
