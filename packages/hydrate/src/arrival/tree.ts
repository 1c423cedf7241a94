import { checkType } from "@rbxts/inlay-core";
import { failAt } from "../errors";
import type { MissingChild } from "../find-child";
import { PACKAGE } from "../package-name";
import type { Branch, Tree } from "../types/generated";
import { waitUntil } from "./wait-until";
import { watchArrivals } from "./watch";

const FIX = "If the GUI has changed, run inlay types again.";

interface WrongClass {
	readonly instance: Instance;
	readonly className: string;
}

function checkBranch(branch: Branch, place: string): void {
	checkType(PACKAGE, place, branch, "table");
	const { className, count = 1, children = {} } = branch;
	checkType(PACKAGE, `${place}.className`, className, "string");
	checkType(PACKAGE, `${place}.count`, count, "number");
	checkType(PACKAGE, `${place}.children`, children, "table");
	for (const [name, child] of pairs(children)) checkBranch(child, `${place}.children.${name}`);
}

/** Returns the argument of `whenChild`, or throws if it is no tree. */
export function checkTree(tree: Tree): Tree {
	checkType(PACKAGE, "whenChild(tree).name", tree.name, "string");
	checkBranch(tree, "whenChild(tree)");
	return tree;
}

function childrenByName(parent: Instance): Map<string, Instance[]> {
	const byName = new Map<string, Instance[]>();
	for (const child of parent.GetChildren()) {
		const namesakes = byName.get(child.Name);
		if (namesakes) namesakes.push(child);
		else byName.set(child.Name, [child]);
	}
	return byName;
}

function findDifference(instance: Instance, { className, children }: Branch): MissingChild | WrongClass | undefined {
	const isOfClass: boolean = instance.IsA(className as "Instance");
	if (!isOfClass) return { instance, className };
	if (!children) return undefined;
	const byName = childrenByName(instance);
	for (const [key, branch] of pairs(children)) {
		const name = tostring(key);
		const namesakes = byName.get(name);
		if (!namesakes) return { parent: instance, name };
		if (namesakes.size() < (branch.count ?? 1)) return { parent: instance, name, count: branch.count };
		// Looking a repeated name up may give any of them.
		for (const child of namesakes) {
			const difference = findDifference(child, branch);
			if (difference) return difference;
		}
	}
	return undefined;
}

/** Yields until all of `tree` is there. Throws if an Instance is of another class. */
export function waitForTree(root: Instance, tree: Tree): void {
	let difference = findDifference(root, tree);
	const findMissing = (): MissingChild | undefined => {
		difference = findDifference(root, tree);
		return difference && "parent" in difference ? difference : undefined;
	};
	if (difference && "parent" in difference) {
		waitUntil((onComplete) => watchArrivals(root, { findMissing, onComplete, fix: FIX }));
	}
	if (!difference) return;
	const { instance, className } = difference as WrongClass;
	failAt(instance, ` is of class ${instance.ClassName}, where its tree has ${className}. ${FIX}`);
}
