import { classInfo, ClassModel } from "../instances/class-model";
import { Node, signalOf } from "../instances/node";
import { announceChange, propertyOf } from "../instances/properties";
import { Machine, perMachine } from "../world/machine";

/** The last announced value of each derived property that has a listener. */
const watchedOf = perMachine((machine): Map<Node, Map<string, unknown>> => {
	machine.hooks.render.push(() => announceDerived(machine));
	return new Map();
});

/** Fires the change signal of each derived property that has changed since its last announcement. */
export function announceDerived(machine: Machine): void {
	const watched = watchedOf(machine);
	const changes: [Node, string][] = [];
	for (const [node, values] of watched) {
		for (const [name, previous] of values) {
			const value = propertyOf(node, name);
			values.set(name, signalOf(node, `.${name}`).listeners.isEmpty() ? undefined : value);
			// NaN would otherwise change in every frame.
			if (value !== previous && tostring(value) !== tostring(previous)) changes.push([node, name]);
		}
		if (values.isEmpty()) watched.delete(node);
	}
	for (const [node, name] of changes) announceChange(node, name);
}

function watch(node: Node, name: string): void {
	const watched = watchedOf(node.machine);
	const values = watched.get(node) ?? new Map<string, unknown>();
	watched.set(node, values);
	const isFirstListener = signalOf(node, `.${name}`).listeners.size() === 1;
	if (isFirstListener) values.set(name, propertyOf(node, name));
}

/** Part of the model of a class whose read-only getters have change signals, which fire as a frame is drawn. */
export const DERIVED_SIGNALS: ClassModel = {
	methods: {
		GetPropertyChangedSignal: (node, name: string) => {
			const signal = classInfo("Object").members.get("GetPropertyChangedSignal")!.call!(node.proxy, name);
			const { get, readOnly, changeKey } = node.info.members.get(name)!;
			if (get && readOnly) signalOf(node, changeKey).onConnect = () => watch(node, name);
			return signal;
		},
	},
};
