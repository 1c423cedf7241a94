import { argument } from "./arguments";
import { defineDatatype, defineLibrary } from "./define";
import { Vector3 } from "./vector3";

const WORD = 2 ** 32;
const WARM_UP_DRAWS = 15;

type State = [number, number, number, number];
type Generator = Random & { readonly _state: State };

let unseededCount = 0;

/** One step of the "small fast counting" generator. A seed gives other numbers than it does in Roblox. */
function nextWord(state: State): number {
	const [a, b, c, counter] = state;
	const word = (a + b + counter) % WORD;
	state[0] = bit32.bxor(b, bit32.rshift(b, 9));
	state[1] = (c * 9) % WORD;
	state[2] = (bit32.lrotate(c, 21) + word) % WORD;
	state[3] = (counter + 1) % WORD;
	return word;
}

function nextFraction({ _state }: Generator): number {
	return (nextWord(_state) * 2 ** 21 + bit32.rshift(nextWord(_state), 11)) / 2 ** 53;
}

function nextInteger(generator: Generator, first: number, last: number): number {
	const [a] = math.modf(argument("NextInteger", 2, "number", first));
	const [b] = math.modf(argument("NextInteger", 3, "number", last));
	return math.min(a, b) + math.floor(nextFraction(generator) * (math.abs(b - a) + 1));
}

const seal: (fields: Partial<Generator>) => Generator = defineDatatype<Generator>("Random", {
	format: () => "Random",
	methods: {
		NextInteger: nextInteger,
		NextNumber: (generator, min = 0, max = 1) => min + nextFraction(generator) * (max - min),
		NextUnitVector: (generator) => {
			const z = nextFraction(generator) * 2 - 1;
			const angle = nextFraction(generator) * 2 * math.pi;
			const radius = math.sqrt(1 - z * z);
			return new Vector3(radius * math.cos(angle), radius * math.sin(angle), z);
		},
		Shuffle: (generator, items: defined[]) => {
			for (const index of $range(items.size() - 1, 1, -1)) {
				const other = nextInteger(generator, 0, index);
				[items[index], items[other]] = [items[other], items[index]];
			}
		},
		Clone: (generator) => seal({ _state: table.clone(generator._state) as State }),
	},
});

/** The `Random` global. Unseeded generators differ from each other but not from run to run. */
export const Random = defineLibrary<RandomConstructor>("Random", {
	new: (seed: unknown = WORD + ++unseededCount) => {
		const whole = math.floor(argument("Random.new", 1, "number", seed));
		const state: State = [0, whole % WORD, math.floor(whole / WORD) % WORD, 1];
		for (const _ of $range(1, WARM_UP_DRAWS)) nextWord(state);
		return seal({ _state: state });
	},
});
