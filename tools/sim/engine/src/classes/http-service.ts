import { Random } from "../datatypes/random";
import { argument } from "../instances/arguments";
import { modelClass } from "../instances/class-model";
import { serializeArguments } from "../instances/serialize";
import { toJson } from "../json";
import { fromJson } from "../json-reader";
import { perMachine } from "../world/machine";

const generatorOf = perMachine(() => new Random());

modelClass("HttpService", {
	defaults: { HttpEnabled: false },
	methods: {
		JSONEncode: (_, value: unknown) => toJson(serializeArguments([value], (leaf) => leaf)[0]),
		JSONDecode: (_, text: unknown) => fromJson(argument(text, "string")),
		UrlEncode: (_, text: unknown) =>
			argument(text, "string").gsub("%W", (character) => "%%%02X".format(character.byte()[0]))[0],
		GenerateGUID: (node, wrapInCurlyBraces?: boolean) => {
			const generator = generatorOf(node.machine);
			const [guid] = "xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".gsub("[xy]", (digit) =>
				"%X".format(digit === "x" ? generator.NextInteger(0, 15) : generator.NextInteger(8, 11)),
			);
			return wrapInCurlyBraces === false ? guid : `{${guid}}`;
		},
	},
});
