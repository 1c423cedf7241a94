import { Random } from "../datatypes/random";
import { modelClass } from "../instances/class-model";
import { perMachine } from "../world/machine";

const generatorOf = perMachine(() => new Random());

modelClass("HttpService", {
	methods: {
		GenerateGUID: (node, wrapInCurlyBraces?: boolean) => {
			const generator = generatorOf(node.machine);
			const [guid] = "xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".gsub("[xy]", (digit) =>
				"%X".format(digit === "x" ? generator.NextInteger(0, 15) : generator.NextInteger(8, 11)),
			);
			return wrapInCurlyBraces === false ? guid : `{${guid}}`;
		},
	},
});
