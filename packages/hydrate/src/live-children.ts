//!optimize 2
import { effect, own, read, toReadable, untrack, type Dispose, type Source } from "@rbxts/inlay-core";
import { isLive } from "./bindings";
import { dropClaim, findClaim, restoreClaim, writeClaim, type Claim } from "./claims";
import { failProp, warnAt } from "./errors";
import { Ending } from "./hydration";
import { placeChild } from "./placement";
import { PROPERTY } from "./slots";

/** Sorts a `Children` value into its Instances and its functions and Readables. */
export function flatten(parent: Instance, children: unknown, instances: Instance[], sources: defined[]): void {
	if (typeIs(children, "Instance")) instances.push(children);
	else if (isLive(children)) sources.push(children as defined);
	else if (typeIs(children, "table")) {
		// Iterated as a map, because `undefined` leaves holes in an array.
		for (const [key, child] of children as Map<unknown, unknown>) {
			if (!typeIs(key, "number"))
				failProp(parent, "children", "an array, or use named for existing children", children);
			if (typeIs(child, "Instance")) instances.push(child);
			else flatten(parent, child, instances, sources);
		}
	} else if (children !== undefined && children !== false) {
		failProp(parent, "children", "Instances, arrays, functions or Readables", children);
	}
}

/** The children that one function or Readable has put in a parent. */
export class LiveChildren {
	private readonly claims = new Map<Instance, Claim>();
	/** Children that were in place before, and are out of the list now. Ending puts them back. */
	private readonly hidden = new Map<Instance, RBXScriptConnection>();
	/** The last update that listed each child. */
	private readonly listedIn = new Map<Instance, number>();
	private listedCount = 0;
	private updates = 0;
	private ending?: Ending;
	private stop?: Dispose;

	constructor(
		private readonly parent: Instance,
		private readonly outer?: LiveChildren,
	) {}

	/** Adds the children of `source`, now and on each change. */
	follow(source: Source<unknown>): void {
		// A function runs in the effect itself, which then owns what it creates.
		const tracked = typeIs(source, "function") ? source : toReadable(source);
		this.stop = effect(() => {
			const children = read(tracked);
			untrack(() => this.update(children));
		});
	}

	/** Stops following, and gives every child back. */
	finish(ending: Ending): void {
		this.ending = ending;
		this.stop?.();
		const release = this.isDestroyed() ? dropClaim : restoreClaim;
		for (const [, connection] of this.hidden) connection.Disconnect();
		for (const [, claim] of this.claims) release(claim);
		this.claims.clear();
		this.listedIn.clear();
	}

	private isDestroyed(): boolean {
		return this.ending === Ending.Destroyed || this.outer?.isDestroyed() === true;
	}

	private update(children: unknown): void {
		const { parent, listedIn } = this;
		const instances: Instance[] = [];
		const sources: defined[] = [];
		flatten(parent, children, instances, sources);

		const update = ++this.updates;
		const arrivals: Instance[] = [];
		let kept = 0;
		for (const child of instances) {
			const lastListed = listedIn.get(child);
			if (lastListed === undefined) arrivals.push(child);
			else if (lastListed !== update) kept += 1;
			listedIn.set(child, update);
		}
		const hasLeavers = kept !== this.listedCount;
		this.listedCount = kept + arrivals.size();
		if (hasLeavers) for (const [child, lastListed] of listedIn) if (lastListed !== update) this.remove(child);
		// Under Immediate signals, a handler of any one move may end the hydration.
		for (const child of arrivals) if (this.ending === undefined) this.add(child);
		for (const source of sources) {
			const inner = new LiveChildren(parent, this);
			own(() => inner.finish(Ending.Disposed));
			inner.follow(source);
		}
	}

	private add(child: Instance): void {
		if (this.hidden.has(child)) restoreClaim(this.forget(child));
		const claim = placeChild(child, this.parent);
		if (typeIs(claim, "string")) warnAt(this.parent, claim);
		else if (this.ending === undefined) this.claims.set(child, claim);
		else restoreClaim(claim);
	}

	private remove(child: Instance): void {
		this.listedIn.delete(child);
		const claim = this.claims.get(child);
		if (!claim) return;
		const { parent } = this;
		if (claim.original === parent && child.Parent === parent && findClaim(child, PROPERTY, "Parent") === claim) {
			const connection = child.Destroying.Connect(() => dropClaim(this.forget(child)));
			this.hidden.set(child, connection);
			writeClaim(claim, undefined);
		} else {
			restoreClaim(this.forget(child));
		}
	}

	private forget(child: Instance): Claim {
		const claim = this.claims.get(child)!;
		this.claims.delete(child);
		this.hidden.get(child)?.Disconnect();
		this.hidden.delete(child);
		return claim;
	}
}
