import { startSession } from "../driver/sim";
import { importModule, nodeAt } from "../scripts/imports";
import { log, Machine, OutputLine, SignalMode } from "../world/machine";
import type { PlaceNode } from "../world/place";
import { runToEnd } from "./run-thread";

interface PlanNode {
	readonly phrase: string;
	readonly type: string;
	modifier: string;
	readonly loadError?: string;
	readonly parent?: PlanNode;
}

interface Plan {
	findNodes(test: (node: PlanNode) => boolean): PlanNode[];
}

interface TestEZ {
	readonly TestPlanner: { readonly createPlan: (modules: object[]) => Plan };
	readonly TestRunner: {
		readonly runPlan: (plan: Plan) => { readonly errors: string[]; readonly successCount: number };
	};
}

/** The phrases of a spec's `describe` blocks and its `it`, outermost first. */
type SpecName = string[];

function nameOf(node: PlanNode): SpecName {
	// The root is the module itself.
	return node.parent ? [...nameOf(node.parent), node.phrase] : [];
}

function withPlan(
	place: PlaceNode,
	mode: SignalMode,
	path: string,
	use: (plan: Plan, testez: TestEZ, client: Machine) => void,
): OutputLine[] {
	const session = startSession(place, mode);
	const { client } = session;
	runToEnd(session, () => {
		const testez = importModule(client, "@rbxts/testez") as TestEZ;
		const method = importModule(client, nodeAt(client, path));
		use(testez.TestPlanner.createPlan([{ method, path: [path], pathStringForSorting: path }]), testez, client);
	});
	return client.world.output;
}

function specsIn(plan: Plan): PlanNode[] {
	return plan.findNodes((node) => node.type === "It");
}

/** Names the specs of a module. A focused or skipped one is an error, since it would hide failures. */
export function listSpecs(place: PlaceNode, path: string): { names: SpecName[]; output: OutputLine[] } {
	let names: SpecName[] = [];
	const output = withPlan(place, "Immediate", path, (plan, _, client) => {
		for (const node of plan.findNodes(() => true)) {
			if (node.loadError !== undefined) log(client, "error", node.loadError);
			if (node.modifier !== "None") log(client, "error", `"${node.phrase}" is marked ${node.modifier}`);
		}
		names = specsIn(plan).map(nameOf);
	});
	return { names, output };
}

/** Runs one spec of a module under TestEZ, in a world of its own. It passed if the output holds only prints. */
export function runSpec(place: PlaceNode, path: string, index: number, mode: SignalMode): OutputLine[] {
	return withPlan(place, mode, path, (plan, testez, client) => {
		specsIn(plan)[index].modifier = "Focus";
		const { errors, successCount } = testez.TestRunner.runPlan(plan);
		for (const problem of errors) log(client, "error", problem);
		if (errors.isEmpty() && successCount !== 1) log(client, "error", "The spec did not run");
	});
}
