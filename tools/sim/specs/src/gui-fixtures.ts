import { sim } from "@rbxts/inlay-sim";
import { expectClose } from "@rbxts/inlay-spec-kit";

export function make<Name extends keyof CreatableInstances>(
	className: Name,
	parent: Instance | undefined,
	properties: Partial<WritableInstanceProperties<Instances[Name]>> = {},
) {
	const instance = new Instance(className) as unknown as Instances[Name];
	for (const [name, value] of properties as unknown as Map<never, never>) instance[name] = value;
	(instance as Instance).Parent = parent;
	return instance;
}

export function screen(properties: Partial<WritableInstanceProperties<ScreenGui>> = {}) {
	return make("ScreenGui", sim.playerGui, { ZIndexBehavior: Enum.ZIndexBehavior.Sibling, ...properties });
}

export function at(x: number, y: number, width: number, height: number) {
	return { Position: UDim2.fromOffset(x, y), Size: UDim2.fromOffset(width, height) };
}

export function expectBox(gui: GuiBase2d, x: number, y: number, width: number, height: number) {
	expectClose(gui.AbsolutePosition.X, x, 1e-3, "x");
	expectClose(gui.AbsolutePosition.Y, y, 1e-3, "y");
	expectClose(gui.AbsoluteSize.X, width, 1e-3, "width");
	expectClose(gui.AbsoluteSize.Y, height, 1e-3, "height");
}

/** Lists the events as they fire. One that carries an input is listed with the input's state. */
export function record<T extends Instance>(instance: T, ...events: ExtractKeys<T, RBXScriptSignal>[]) {
	const heard: string[] = [];
	for (const event of events) {
		(instance[event] as RBXScriptSignal).Connect((first: unknown) => {
			const isInput = typeIs(first, "Instance") && first.IsA("InputObject");
			heard.push(isInput ? `${event as string} ${first.UserInputState.Name}` : (event as string));
		});
	}
	return heard;
}
