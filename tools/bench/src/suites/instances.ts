import { sim } from "@rbxts/inlay-sim";
import { labelsIn, verifyList } from "../instances/checks";
import { react, roact } from "../instances/elements";
import { fusion } from "../instances/fusion";
import { inlay } from "../instances/inlay";
import { vide } from "../instances/vide";
import { FIRST_TEXT, itemsOf } from "../instances/views";
import type { Item, Labels, ViewLibrary } from "../instances/views";
import { contendersOf, verify } from "../types";
import type { Row, Trial } from "../types";

const VIEWS = { Inlay: inlay, Vide: vide, Fusion: fusion, Roact: roact, React: react };

type Edit = (items: Item[], fresh: Item) => void;

function verifyTexts(parent: Instance, count: number, text: string): void {
	for (const label of labelsIn(parent, count)) verify("a label's text", label.Text, text);
}

// Each step ends with a flush, since some libraries defer their writes and their clean-up.

function createLabels(library: ViewLibrary, size: number, isWatched?: boolean): Trial {
	const parent = new Instance("Folder");
	let labels: Labels;
	return {
		step: () => {
			labels = library.labels(parent, size, isWatched);
			sim.flush();
		},
		check: () => verifyTexts(parent, size, FIRST_TEXT),
		dispose: () => labels.dispose(),
	};
}

function updateLabels(library: ViewLibrary, size: number, isWatched?: boolean): Trial {
	const parent = new Instance("Folder");
	const { setAll, dispose } = library.labels(parent, size, isWatched);
	return {
		step: (count) => {
			setAll(tostring(count));
			sim.flush();
		},
		check: (steps) => verifyTexts(parent, size, tostring(steps)),
		dispose,
	};
}

function disposeLabels(library: ViewLibrary, size: number, isWatched?: boolean): Trial {
	const parent = new Instance("Folder");
	const [instances, connections] = [sim.instances(), sim.connections()];
	const { dispose } = library.labels(parent, size, isWatched);
	return {
		step: () => {
			dispose();
			sim.flush();
		},
		check: () => {
			verify("the number of Instances left", sim.instances() - instances, 0);
			verify("the number of connections left", sim.connections() - connections, 0);
		},
		dispose: () => parent.Destroy(),
	};
}

function editList(library: ViewLibrary, size: number, edit: Edit): Trial {
	const parent = new Instance("Folder");
	let items = itemsOf(size);
	const { set, dispose } = library.list(parent, items);
	return {
		step: (count) => {
			items = table.clone(items);
			edit(items, { id: size + count, text: `Fresh ${count}` });
			set(items);
			sim.flush();
		},
		check: () => verifyList(parent, items),
		dispose,
	};
}

function labelRow(name: string, work: string, steps: number, trial: typeof createLabels): Row {
	return { name, work, size: 1000, steps, target: 1, contenders: contendersOf(VIEWS, trial) };
}

/** Vide's labels get the `Destroying` connection that Inlay's have, so that the simulator costs both the same. */
function watchedRow(name: string, work: string, steps: number, trial: typeof createLabels, target: number): Row {
	const contenders = contendersOf({ Inlay: inlay, Vide: vide }, (library, size) => trial(library, size, true));
	return { name: `${name}, watched`, work, size: 1000, steps, target, contenders };
}

function listRow(name: string, work: string, edit: Edit): Row {
	return labelRow(name, work, 3, (library, size) => editList(library, size, edit));
}

/** Bound labels and a keyed list. */
export const ROWS: Row[] = [
	labelRow("Create and bind", "Make # labels, each with a bound text", 1, createLabels),
	labelRow("Update", "Change the text of # labels", 3, updateLabels),
	labelRow("Dispose", "End # bound labels and destroy them", 1, disposeLabels),
	watchedRow("Create and bind", "Make # labels, each with a function prop and a watch", 1, createLabels, 0.9),
	watchedRow("Update", "Change the text of # such labels", 3, updateLabels, 1.2),
	watchedRow("Dispose", "End # such labels and destroy them", 1, disposeLabels, 1),
	listRow("List: change", "Replace one item of #, keeping its key", (items, { text }) => {
		const middle = items.size().idiv(2);
		items[middle] = { id: items[middle].id, text };
	}),
	listRow("List: insert", "Insert an item in the middle of #", (items, fresh) => {
		items.insert(items.size().idiv(2), fresh);
	}),
	listRow("List: reorder", "Move the first item of # to the end", (items) => {
		items.push(items.shift()!);
	}),
];
