import { buildBundle } from "../src/bundle";
import { toModelFile } from "../src/model";
import { toWallyFiles } from "../src/wally";
import { testCases } from "./run-cases";

testCases("loading", () => {
	const modules = buildBundle();
	const installed = [...toWallyFiles(modules, "someone", "1.2.3")].map(([path, text]) => [
		`Packages/_Index/someone_inlay@1.2.3/inlay/${path}`,
		text,
	]);

	return {
		"Inlay.rbxm": toModelFile(modules),
		"Packages/Inlay.lua": 'return require(script.Parent._Index["someone_inlay@1.2.3"]["inlay"])',
		...Object.fromEntries(installed),
	};
});
