import { Dispose, root } from "@rbxts/inlay-core";
import { ReplicatedStorage } from "@rbxts/services";

/** The attribute of ReplicatedStorage that names the example to run. */
export const EXAMPLE_ATTRIBUTE = "Example";

/** The folder of an example, by its path from `src`. */
export function exampleFolder(name: string): Instance {
	let folder: Instance | undefined = script.Parent!.Parent;
	for (const part of name.split("/")) folder = folder?.FindFirstChild(part);
	return folder ?? error(`There is no example named "${name}"`);
}

/** The name of every example, in alphabetical order. */
export function exampleNames(): string[] {
	const folders = script.Parent!.Parent!.GetChildren();
	return folders.mapFiltered((folder) => folder.FindFirstChild("client") && folder.Name).sort();
}

/** Runs one side of an example, if it has that side. */
export function startSide(name: string, side: "client" | "server"): void {
	const module = exampleFolder(name).FindFirstChild(side);
	if (module?.IsA("ModuleScript")) (require(module) as { start: () => void }).start();
}

/** Runs `start` for the example that is chosen, in a scope that lasts until another is. */
export function followChosenExample(start: (name: string) => void): void {
	let stop: Dispose | undefined;
	const restart = (): void => {
		stop?.();
		const name = ReplicatedStorage.GetAttribute(EXAMPLE_ATTRIBUTE);
		stop = typeIs(name, "string") ? root(() => start(name)) : undefined;
	};
	ReplicatedStorage.GetAttributeChangedSignal(EXAMPLE_ATTRIBUTE).Connect(restart);
	restart();
}
