import { GRAPHS, graphTrial } from "../graph/libraries";
import { KINDS } from "../springs/kinds";
import { SPRINGS } from "../springs/libraries";
import { springTrial } from "../springs/trial";
import { contendersOf } from "../types";
import type { Row } from "../types";

const states = contendersOf(GRAPHS, (library, size) => graphTrial(library, "states", size, () => size));
const watched = contendersOf(GRAPHS, (library, size) => graphTrial(library, "oneToOne", size, () => size));
const triples = contendersOf(GRAPHS, (library, size) => graphTrial(library, "triples", size, () => 2 * size));
const COMMON = { size: 2048, steps: 1, target: 1 };

/** What one more of each thing costs, with its links and the function that it is given. */
export const ROWS: Row[] = [
	{ ...COMMON, name: "A state", work: "With no observer", contenders: states, bytesOver: {} },
	{ ...COMMON, name: "An effect", work: "On one state", contenders: watched, bytesOver: states },
	{ ...COMMON, name: "A computed", work: "Between a state and an effect", contenders: triples, bytesOver: watched },
	{
		...COMMON,
		name: "A spring",
		work: "Of a number, moving, with a listener",
		contenders: contendersOf(SPRINGS, (start, size) => springTrial(start, KINDS.number, size, false)),
		bytesOver: contendersOf(SPRINGS, (_, size) => springTrial(undefined, KINDS.number, size, false)),
	},
];
